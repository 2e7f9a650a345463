// Which card is up, and the ways to another.
import { computed } from "@preact/signals";
import { names } from "#state/class-list.ts";
import { currentView } from "#state/derived.ts";
import { defaults } from "#state/keys.ts";
import { CARDS } from "#state/lesson.ts";
import { addressWith, change, open, typed } from "#state/store.ts";
import { state } from "#state/values.ts";
import { landmarks, moveFocus } from "#ui/landmarks.ts";

const VIEWS_OF_CARDS = ["explore", "theory"];

/** From 1, and 0 while no card is shown. */
export const place = computed(() =>
  !state.embed && VIEWS_OF_CARDS.includes(currentView.value) ? (state.lesson ?? 0) : 0,
);

export const currentCard = computed(() => (place.value > 0 ? CARDS[place.value - 1] : undefined));

/** How each card was left, so that turning back finds its votes and results. Another class starts afresh. */
const leftAs = new Map<string, string>();
const keyOf = (card: number) => `${card} for ${names.value.length}`;

const remember = () =>
  leftAs.set(
    keyOf(place.value),
    addressWith(defaults("tools", "projector", "speed", "lang")).whole,
  );

export function turnTo(card: number) {
  remember();
  open(leftAs.get(keyOf(card)) ?? `lesson=${card}`, { set: typed.value.set, tools: "" });
}

/** Enters the lesson from outside it. */
export function resumeAt(card: number) {
  turnTo(card);
  moveFocus(landmarks.lessonTitle, { preventScroll: true });
  scrollTo(0, 0);
}

export function begin() {
  leftAs.clear();
  resumeAt(1);
}

export function leave() {
  remember();
  change({ view: "teach", ...defaults("lesson", "predict", "step", "guess", "votes", "shown") });
  moveFocus(landmarks.toolsToggle);
}
