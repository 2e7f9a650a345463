// Time in the circle: playing, pausing and stepping.
import { signal } from "@preact/signals";
import { animate, busyWhile } from "#lib/frame.ts";
import { clamp } from "#lib/lists.ts";
import { prefersReducedMotion } from "#lib/media.ts";
import { currentView } from "./derived.ts";
import { PLAYING } from "./history.ts";
import { change } from "./store.ts";
import { state } from "./values.ts";
import { currentGame, currentStep } from "./circle.ts";
import type { Game } from "./circle.ts";

const BEAT_MS = 230;
/** A class says a rhyme along with the pointer, so its words are never hurried. */
const WORD_MS = 420;
const MOST_SINGERS = 100;
const LONGEST_TURN_MS = 2600;
const LONGEST_GAME_MS = 60_000;
/** A quicker turn is a blur, so its counting is not drawn. */
const LEAST_COUNTED_TURN_MS = 150;

export const isPlaying = signal(false);

/** The turn being counted. After a step forward the state is already past it, and it is a replay. */
const counted = signal<{ game: Game; step: number; phase: number; isReplay: boolean } | undefined>(
  undefined,
);

function turnMs({ circle, size, lastStep }: Game, step: number): number {
  const isSung = state.rhyme && size <= MOST_SINGERS;
  const longest = Math.min(LONGEST_TURN_MS, LONGEST_GAME_MS / Math.max(size, lastStep));
  const beats = circle.beats(step);
  return (isSung ? beats * WORD_MS : Math.min(beats * BEAT_MS, longest)) / Number(state.speed);
}

function stop() {
  isPlaying.value = false;
  counted.value = undefined;
}

/** A game that is played out after a guess joins the table of results. */
function setStep(step: number, gesture: string) {
  const { size, lastStep } = currentGame.value;
  const isNewResult = state.predict && step >= lastStep && !state.shown.includes(size);
  change(
    { step: String(step), ...(isNewResult && { shown: [...state.shown, size].join() }) },
    gesture,
  );
}

export function goTo(step: number) {
  stop();
  setStep(clamp(step, 0, currentGame.value.lastStep), "step");
}

export function stepForward() {
  const [game, step, turn] = [currentGame.value, currentStep.value, counted.value];
  goTo(step + 1);
  if (step < game.lastStep && !prefersReducedMotion.value)
    counted.value = {
      game,
      step,
      phase: turn?.isReplay === false ? turn.phase : 0,
      isReplay: true,
    };
  animate(advance);
}

export const stepBack = () => goTo(currentStep.value - 1);

export function togglePlay() {
  const game = currentGame.value;
  if (!isPlaying.value && currentStep.value === game.lastStep) goTo(0);
  isPlaying.value = !isPlaying.value;
  if (counted.value?.isReplay !== false)
    counted.value = { game, step: currentStep.value, phase: 0, isReplay: false };
  animate(advance);
  if (!isPlaying.value) setStep(currentStep.value, PLAYING);
}

/** What to draw: how many turns have been taken, and how far the next has got. */
export function currentMoment() {
  const turn = counted.value;
  const isCounted =
    turn?.game === currentGame.value &&
    !prefersReducedMotion.value &&
    turnMs(turn.game, turn.step) >= LEAST_COUNTED_TURN_MS;
  return isCounted ? turn : { step: currentStep.value, phase: 0 };
}

function advance(elapsed: number) {
  const turn = counted.value;
  if (!turn) return false;
  const { game, isReplay } = turn;
  const isOvertaken =
    game !== currentGame.value || turn.step + Number(isReplay) !== currentStep.value;
  if (isOvertaken || currentView.value !== "explore") {
    stop();
    return false;
  }
  if (!isPlaying.value && !isReplay) return false;

  let { step, phase } = turn;
  let left = elapsed;
  while (step < game.lastStep) {
    const length = turnMs(game, step);
    phase += left / length;
    if (phase < 1) break;
    [left, step, phase] = [(phase - 1) * length, step + 1, 0];
    if (isReplay) break;
  }
  if (step === game.lastStep || (isReplay && step === currentStep.value)) stop();
  else counted.value = { ...turn, step, phase };
  if (!isReplay && (step !== currentStep.value || !isPlaying.value)) setStep(step, PLAYING);
  return counted.value !== undefined;
}

busyWhile(() => counted.value?.isReplay ?? false);
