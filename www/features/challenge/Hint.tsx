// A few pictures from the proofs, for the circle that was just missed.
import { useSignal } from "@preact/signals";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { say } from "#i18n/catalogue.ts";
import { phrase } from "#i18n/markup.tsx";
import { prefersReducedMotion } from "#lib/media.ts";
import { Button } from "#ui/Button.tsx";
import { Canvas } from "#ui/Canvas.tsx";
import { Proof, roundHint, type Round } from "#wasm";
import { Clock } from "./clock.ts";
import { useFocusWhen } from "./focus.ts";
import type { RoundProps } from "./session.ts";

/** A hint goes at a gentler pace than its proof. */
const SLOWER = 1.4;

function hintFor(round: Round) {
  const hint = roundHint(round);
  const proof = new Proof({ name: hint.proof, n: BigInt(round.n), k: BigInt(round.k) });
  const { beats, seconds } = proof.script();
  const steps = hint.beats.map((key) => {
    const index = beats.findIndex((beat) => beat.key === key);
    return { index, beat: beats[index], seconds: SLOWER * seconds[index] };
  });
  return { proof, steps };
}

export function Hint({ session, round }: RoundProps) {
  const { proof, steps } = useMemo(() => hintFor(round), [round]);
  const [place, clock] = [useSignal(0), useMemo(() => new Clock(), [])];
  const { index, beat, seconds } = steps[place.value];
  const isLast = place.value === steps.length - 1;
  const onward = useFocusWhen<HTMLButtonElement>(true);
  useLayoutEffect(() => () => proof.free(), [proof]);
  useLayoutEffect(() => clock.start(seconds), [clock, index, seconds]);
  return (
    <>
      <div id="challenge-hint-text" class="challenge-words" aria-live="polite">
        <h3>{say("challenge-hint-title", { n: round.n })}</h3>
        <p>{phrase(`challenge-hint-${beat.key}`, { ...beat })}</p>
      </div>
      <div class="challenge-circle">
        <Canvas
          id="challenge-hint-picture"
          role="img"
          aria-labelledby="challenge-hint-text"
          draw={(sheet) => proof.draw(sheet, index, clock.phase)}
        />
      </div>
      <div class="challenge-actions">
        <Button
          icon="restart"
          message="challenge-hint-again"
          hidden={prefersReducedMotion.value}
          onClick={() => clock.start(seconds)}
        />
        <Button
          id="challenge-hint-next"
          ref={onward}
          class="primary onward"
          message={isLast ? "challenge-hint-done" : "challenge-hint-next"}
          onClick={() => (isLast ? session.closeHint() : place.value++)}
        />
      </div>
    </>
  );
}
