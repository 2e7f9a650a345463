// The game that the circle shows, played out by Rust.
import { computed } from "@preact/signals";
import { localizer } from "#i18n/localizer.ts";
import { computedByContent } from "#lib/same.ts";
import { Circle } from "#wasm";
import { names } from "./class-list.ts";
import { circleSize, currentRules, currentView, nWithin } from "./derived.ts";
import { state } from "./values.ts";

export type Game = { circle: Circle; size: number; lastStep: number };

export function gameWith(k: () => bigint) {
  const setting = computedByContent(() => {
    const n = circleSize();
    return { n, k: k(), rules: currentRules(n) };
  });
  let circle: Circle | undefined;
  return computed((): Game => {
    const old = circle;
    circle = new Circle(setting.value, names.value, localizer);
    circle.rhyme = state.rhyme ?? [];
    old?.free();
    return { circle, size: setting.value.n, lastStep: circle.length };
  });
}

export const currentGame = gameWith(() => state.k);

/** How many turns have been taken. */
export const currentStep = computed(() => Math.min(state.step, currentGame.value.lastStep));

export const isGameOver = computed(() => currentStep.value === currentGame.value.lastStep);

/** While the visitor guesses first, the answer waits until the circle has been played out. */
export const isAnswerHidden = computed(() => {
  if (!state.predict) return false;
  return nWithin("circle") === undefined || !isGameOver.value || currentView.value !== "explore";
});
