// From the answer to its reason.
import { createRef } from "preact";
import { whenReady } from "#lib/frame.ts";
import { isAnswerHidden } from "#state/circle.ts";
import { isPapersGame } from "#state/game.ts";
import { defaults } from "#state/keys.ts";
import { proofsFor } from "#state/proofs.ts";
import { change } from "#state/store.ts";
import { state } from "#state/values.ts";
import { Button } from "#ui/Button.tsx";
import { moveFocus, scrollIntoView } from "#ui/landmarks.ts";
import type { ProofName } from "#wasm";
import { isTheory } from "./current.ts";

export const proofCard = createRef<HTMLElement>();
export const proofTitle = createRef<HTMLHeadingElement>();
export const reasonCard = createRef<HTMLElement>();
export const lapsTitle = createRef<HTMLHeadingElement>();

export const showProof = (proof: ProofName) =>
  change({ view: "theory", proof, ...defaults("beat", "predict") });

/** On a small screen the proof takes the whole of it, so it is brought into view. */
export function openProof(proof: ProofName) {
  showProof(proof);
  moveFocus(proofTitle, { preventScroll: true });
  scrollIntoView(proofCard);
}

/** No proof holds for another game, so its reason is the game itself, lap by lap. */
function openLaps() {
  showProof("laps");
  whenReady(() => {
    lapsTitle.current?.focus({ preventScroll: true });
    reasonCard.current?.scrollIntoView({ block: "start" });
  });
}

/** It waits while a guess is open, and in a lesson, whose later cards ask for more guesses. */
export const Why = () => (
  <Button
    id="why"
    class="small"
    message="why"
    hidden={isAnswerHidden.value || isTheory.value || Boolean(state.lesson)}
    onClick={() => (isPapersGame.value ? openProof(proofsFor(state.k)[0]) : openLaps())}
  />
);
