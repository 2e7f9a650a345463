// The buttons, the slider and the keys that move through a run.
import { state } from "#state/values.ts";
import { Button } from "#ui/Button.tsx";
import { scrollIntoView } from "#ui/landmarks.ts";
import { PlayButton, playerKeys, usePageKeys } from "#ui/player.tsx";
import { Slider } from "#ui/Slider.tsx";
import { bench, goTo, isPlaying, lastStep, nextLineButton, runCard } from "./playback.ts";
import { stepBy, target, togglePlay, turnBy } from "./playback.ts";

const KEYS = {
  ...playerKeys({
    toggle: togglePlay,
    next: () => stepBy(1),
    back: () => stepBy(-1),
    first: () => goTo(0),
    last: () => goTo(Infinity),
  }),
  ShiftArrowRight: () => turnBy(1),
  ShiftArrowLeft: () => turnBy(-1),
};

export function Transport() {
  usePageKeys(KEYS, (focused) => state.projector || Boolean(runCard.current?.contains(focused)));
  const [isAtStart, isAtEnd] = [target.value === 0, target.value === lastStep.value];
  return (
    <div class="code-transport" onClick={() => scrollIntoView(bench)}>
      <Button
        id="code-turn-back"
        message="code-turn-back"
        disabled={isAtStart}
        onClick={() => turnBy(-1)}
      >
        «
      </Button>
      <Button
        id="code-line-back"
        message="code-line-back"
        disabled={isAtStart}
        onClick={() => stepBy(-1)}
      >
        ‹
      </Button>
      <Button
        id="code-line-forward"
        class="primary"
        ref={nextLineButton}
        message="code-line-forward"
        disabled={isAtEnd}
        onClick={() => stepBy(1)}
      />
      <Button
        id="code-turn-forward"
        message="code-turn-forward"
        disabled={isAtEnd}
        onClick={() => turnBy(1)}
      />
      <PlayButton
        id="code-play"
        isPlaying={isPlaying.value}
        isAtEnd={isAtEnd}
        onClick={togglePlay}
      />
      <Slider id="code-steps" min={0} max={lastStep.value} value={target.value} onSlide={goTo} />
    </div>
  );
}
