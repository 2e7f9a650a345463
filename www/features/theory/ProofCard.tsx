// A proof's picture, its sentence and its buttons.
import { attributesOf, say, sentences } from "#i18n/catalogue.ts";
import { phrase } from "#i18n/markup.tsx";
import { refusalInWords } from "#i18n/refusals.ts";
import { upTo } from "#lib/lists.ts";
import { isStandard } from "#state/derived.ts";
import { isPapersGame } from "#state/game.ts";
import { countAsTyped } from "#state/phrases.ts";
import { proofsFor } from "#state/proofs.ts";
import { state } from "#state/values.ts";
import { Button } from "#ui/Button.tsx";
import { Canvas } from "#ui/Canvas.tsx";
import { Card, Note } from "#ui/Card.tsx";
import { useBusy } from "#ui/hooks.ts";
import { Link } from "#ui/Link.tsx";
import { PlayButton, playerKeys, usePageKeys } from "#ui/player.tsx";
import { Progress } from "#ui/Progress.tsx";
import type { Beat, Sheet } from "#wasm";
import { currentBeat, currentProof, isTheory, lastBeat, proofTask } from "./current.ts";
import { goTo, isGliding, isPlaying, position, togglePlay } from "./player.ts";
import { linkTo, ProofTabs, titleOf } from "./ProofTabs.tsx";
import { proofCard, proofTitle } from "./Why.tsx";
import { YourTurn } from "./YourTurn.tsx";

/** Sentences about so large a circle get smaller type. */
const LEAST_LONG = 1e6;

const next = () => goTo(currentBeat.value + 1);
const back = () => goTo(currentBeat.value - 1);
const KEYS = playerKeys({
  toggle: togglePlay,
  next,
  back,
  first: () => goTo(0),
  last: () => goTo(Infinity),
});

/** The keys work within the proof, and on a projector or in a lesson from anywhere. */
const drivesProof = (focused: Element) =>
  isTheory.value &&
  Boolean(state.projector || state.lesson || proofCard.current?.contains(focused));

function draw(sheet: Sheet) {
  const place = Math.min(position.value, lastBeat.value);
  const beat = Math.ceil(place);
  currentProof.value?.picture.draw(sheet, beat, place - beat + 1);
}

function note() {
  const caveats = currentProof.value?.caveats ?? [];
  return sentences(
    refusalInWords(proofTask.refusal),
    ...caveats.map((caveat) => say(`caveat-${caveat.key}`, caveat)),
    isPapersGame.value && !isStandard.value && say("proof-standard-rules"),
  );
}

/** The visitor's n keeps the form in which it was typed. */
function beatInWords(beat: Beat) {
  const ownN = "n" in beat && beat.n === state.n.value && { n: countAsTyped(state.n) };
  const isCoincidence = "end" in beat && beat.steps > 0 && beat.end === beat.seat;
  return [
    ...phrase(`beat-${beat.key}`, { ...beat, ...ownN }),
    isCoincidence && [" ", <small>{say("proof-coincidence", { seat: beat.seat })}</small>],
  ];
}

function Transport() {
  const [step, steps] = [currentBeat.value + 1, lastBeat.value + 1];
  const proofs = proofsFor(state.k);
  const nextProof = proofs.at(proofs.indexOf(state.proof) + 1);
  // In a lesson the next card leads on.
  const leadsOn = nextProof !== undefined && steps > 1 && step === steps && !state.lesson;
  useBusy(isGliding.value);
  usePageKeys(KEYS, drivesProof);
  return (
    <div class="row proof-transport">
      <PlayButton
        id="proof-play"
        isPlaying={isPlaying.value}
        isAtEnd={step === steps}
        onClick={togglePlay}
      />
      <span
        id="proof-beats"
        role="img"
        hidden={leadsOn}
        aria-label={say("race-progress", { step, steps })}
      >
        {upTo(steps).map((dot) => (
          <span class={dot <= step ? "seen" : undefined} />
        ))}
      </span>
      {leadsOn && (
        <Link id="proof-onward" class="button primary" {...linkTo(nextProof)}>
          {say("proof-onward")}
        </Link>
      )}
      <Button id="proof-back" message="proof-back" disabled={step === 1} onClick={back} />
      <Button
        id="proof-next"
        class={leadsOn ? undefined : "primary"}
        message="proof-next"
        disabled={step === steps}
        onClick={next}
      />
    </div>
  );
}

export function ProofCard() {
  const proof = currentProof.value;
  const beat = proof?.beats[currentBeat.value];
  // A lesson chooses the proof, and asks its own question.
  const hasTabs = !state.lesson;
  const exercise = !state.lesson && currentBeat.value === lastBeat.value && proof?.exercise;
  const actions = isTheory.value && (
    <>
      {hasTabs && <ProofTabs />}
      <Note id="proof-note">{note()}</Note>
    </>
  );
  return (
    <Card
      name="proof"
      ref={proofCard}
      title={titleOf(state.proof)}
      titleRef={proofTitle}
      actions={actions}
    >
      <Canvas
        id="proof"
        draw={draw}
        isStale={!beat}
        tabindex={0}
        role="application"
        aria-describedby="proof-text"
        {...attributesOf("proof")}
      >
        <Progress id="proof-work" class="overlay" of={[proofTask]} />
      </Canvas>
      <div class="proof-words">
        <p
          id="proof-text"
          class={proof && proof.n >= LEAST_LONG ? "long" : undefined}
          aria-live="polite"
        >
          {beat && beatInWords(beat)}
        </p>
        {exercise && <YourTurn key={exercise} exercise={exercise} />}
      </div>
      <Transport />
    </Card>
  );
}
