// A presenter's two buttons: they step through a card's picture, and past its end turn the card.
import { useRef } from "preact/hooks";
import { currentStep, isGameOver } from "#state/circle.ts";
import { CARDS } from "#state/lesson.ts";
import { stepBack, stepForward } from "#state/playback.ts";
import { useListener } from "#ui/hooks.ts";
import { landmarks } from "#ui/landmarks.ts";
import { usePageKeys } from "#ui/player.tsx";
import { currentCard, place, turnTo } from "./turning.ts";

export interface Steps {
  canGoOn: () => boolean;
  canGoBack: () => boolean;
  goOn: () => void;
  goBack: () => void;
}

/** Those that belong to other features, by the part of a card that shows them. */
export type StepsByPart = Record<"proof" | "reveal", Steps>;

const playing: Steps = {
  canGoOn: () => !isGameOver.value,
  canGoBack: () => currentStep.value > 0,
  goOn: stepForward,
  goBack: stepBack,
};

export function useClicker(others: StepsByPart) {
  const byPart: Record<string, Steps | undefined> = { ...others, ballot: playing };
  const steps = () => currentCard.value?.parts.map((part) => byPart[part]).find(Boolean);
  const isHeld = useRef(false);

  /** A button that is held down runs to the end of the picture, and no further. */
  function turn(by: 1 | -1) {
    const card = place.value + by;
    if (!isHeld.current && card >= 1 && card <= CARDS.length) turnTo(card);
  }
  const on = () => (steps()?.canGoOn() ? steps()?.goOn() : turn(1));
  const back = () => (steps()?.canGoBack() ? steps()?.goBack() : turn(-1));

  useListener(document, "keydown", ({ repeat }) => (isHeld.current = repeat));
  usePageKeys(
    { PageDown: on, ArrowRight: on, ArrowDown: on, PageUp: back, ArrowLeft: back, ArrowUp: back },
    (focused) => place.value > 0 && !landmarks.tools.current?.contains(focused),
  );
}
