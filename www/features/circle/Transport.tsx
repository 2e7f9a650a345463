// The buttons, slider and keys that drive the circle.
import { useComputed } from "@preact/signals";
import { currentGame, currentStep } from "#state/circle.ts";
import { currentView } from "#state/derived.ts";
import { goTo, isPlaying, stepBack, stepForward, togglePlay } from "#state/playback.ts";
import { state } from "#state/values.ts";
import { Button } from "#ui/Button.tsx";
import { landmarks } from "#ui/landmarks.ts";
import { PlayButton, playerKeys, usePageKeys } from "#ui/player.tsx";
import { Slider } from "#ui/Slider.tsx";
import { followNeighbour } from "./Follow.tsx";

const KEYS = {
  ...playerKeys({
    toggle: togglePlay,
    next: stepForward,
    back: stepBack,
    first: () => goTo(0),
    last: () => goTo(Infinity),
  }),
  ArrowDown: stepForward,
  ArrowUp: stepBack,
  ShiftArrowRight: () => followNeighbour(1),
  ShiftArrowLeft: () => followNeighbour(-1),
};

/** On a projector and in a lesson the keys work from anywhere. */
const drivesCircle = (focused: Element) =>
  focused === landmarks.circle.current ||
  ((state.projector || state.lesson !== undefined) && currentView.value === "explore");

export function Transport() {
  const [step, lastStep] = [currentStep.value, useComputed(() => currentGame.value.lastStep).value];
  usePageKeys(KEYS, drivesCircle);
  return (
    <div class="row transport">
      <PlayButton
        id="play"
        class="primary"
        isPlaying={isPlaying.value}
        isAtEnd={step > 0 && step === lastStep}
        onClick={togglePlay}
      />
      <Button
        id="step-back"
        message="step-back"
        icon="back"
        disabled={step === 0}
        onClick={stepBack}
      />
      <Button
        id="step-forward"
        message="step-forward"
        icon="forward"
        disabled={step === lastStep}
        onClick={stepForward}
      />
      <Slider id="step-slider" min={0} max={lastStep} value={step} onSlide={goTo} />
    </div>
  );
}
