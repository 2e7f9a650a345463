// What follows from the state.
import { computed } from "@preact/signals";
import { limits } from "#engine/limits.ts";
import type { Ask, HouseRules, Question } from "#wasm";
import { isPapersGame, otherGame } from "./game.ts";
import type { State, Texts } from "./keys.ts";
import { isInCircle } from "./numbering.ts";
import { state } from "./values.ts";
import { traitsOf } from "./views.ts";

/** n, if it is within the named limit. */
export const nWithin = (limit: keyof typeof limits, { n }: State = state) =>
  n.value !== undefined && n.value <= limits[limit] ? n.value : undefined;

/** n, if it is in the plot's window. */
export function nInView() {
  const { n, from, to } = state;
  return n.value !== undefined && n.value >= from && n.value <= to ? n.value : undefined;
}

/** Past its limit the circle keeps the last size that it could show. */
export const circleSize = (of: State = state) => Number(nWithin("circle", of) ?? of.circle);

export const STANDARD_RULES: HouseRules = { reverse: false, fromZero: false, remain: 1 };

/** The game and its house rules, for the engine. A seat outside a circle of `size` is left out. */
export function currentRules(size = Infinity): HouseRules {
  const within = (seat: bigint | undefined) =>
    seat !== undefined && isInCircle(state, seat, size) ? String(seat) : undefined;
  const { start, firstOut, reverse, zero, remain } = state;
  const seats = { start: within(start), firstOut: within(firstOut) };
  return { ...seats, reverse, fromZero: zero, remain, game: otherGame.value };
}

export const questionOf = (ask: Ask): Question => ({
  n: state.n.text,
  k: state.k,
  rules: currentRules(),
  ask,
});

export type HouseRuleKeys = Pick<State, "start" | "firstOut" | "reverse" | "zero" | "remain">;

/** Whether no house rule moves the last seat. */
export function hasNoHouseRules(rules: HouseRuleKeys = state) {
  const { start = 1n, firstOut, reverse, zero, remain } = rules;
  return start === 1n && firstOut === undefined && !reverse && !zero && remain === 1;
}

/** Whether the last seat is J_k(n). */
export const isStandard = computed(() => hasNoHouseRules() && isPapersGame.value);

/** While the visitor guesses first, no view that holds answers is shown. */
export const currentView = computed(() =>
  state.predict && !traitsOf(state.view).keepsSecret ? "explore" : state.view,
);

export const isSaving = computed(
  () => state.saving && currentView.value === "explore" && !state.predict && !state.lesson,
);

export const showsPlot = computed(
  () => currentView.value === "explore" && !state.predict && !isSaving.value,
);

export const plotWindow = () => ({ from: state.from, to: state.to, scale: state.scale });

export const windowTexts = ({ from, to }: { from: bigint; to: bigint }): Partial<Texts> => ({
  from: String(from),
  to: String(to),
});
