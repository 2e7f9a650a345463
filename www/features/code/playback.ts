// Time in a program's run. The words show one step, and the picture glides towards it, either way.
import { computed, signal } from "@preact/signals";
import { createRef } from "preact";
import { animate, busyWhile } from "#lib/frame.ts";
import { clamp } from "#lib/lists.ts";
import { prefersReducedMotion } from "#lib/media.ts";
import { currentView } from "#state/derived.ts";
import { moveFocus, scrollIntoView } from "#ui/landmarks.ts";
import type { ProgramStep, Run } from "#wasm";
import { run } from "./current.ts";

const GLIDE_MS = 550;
/** While it plays, each line rests this long after it has arrived. */
const REST_MS = 550;
/** The lines of a whole turn share about this long. */
const TURN_MS = 1300;

interface Playhead {
  run: Run;
  /** The step that it is going to. */
  target: number;
  /** It lies between two steps while one is arriving. */
  position: number;
  msPerStep: number;
  isPlaying: boolean;
}

const AT_START = { target: 0, position: 0, msPerStep: GLIDE_MS, isPlaying: false };

const moved = signal<Playhead | undefined>(undefined);

/** Another program, or other numbers, start at the beginning. */
const playhead = computed(() =>
  moved.value?.run === run.value ? moved.value : { ...AT_START, run: run.value },
);

export const position = computed(() => playhead.value.position);
export const isPlaying = computed(() => playhead.value.isPlaying);
export const target = computed(() => playhead.value.target);
export const lastStep = computed(() => run.value.steps.length - 1);

/** The step that the words show: the one that the picture is on its way to. */
export const stepIndex = computed(() => {
  const { position, target } = playhead.value;
  return position <= target ? Math.min(Math.floor(position) + 1, target) : Math.ceil(position) - 1;
});

export const step = computed(() => run.value.steps[stepIndex.value]);

let rested = 0;

function update(changes: Partial<Playhead>) {
  moved.value = { ...playhead.value, ...changes };
  rested = 0;
  animate(advance);
}

/** Only the last line is shown arriving, however many were passed. */
export function goTo(wanted: number, keepsPlaying = false) {
  const to = clamp(wanted, 0, lastStep.value);
  const from = clamp(position.value, to - 1, to + 1);
  update({ target: to, position: from, msPerStep: GLIDE_MS, isPlaying: keepsPlaying });
}

export const stepBy = (lines: 1 | -1) => goTo(target.value + lines);

/** Goes quickly through every line up to the end of a turn. */
export function turnBy(turns: 1 | -1) {
  const from = target.value;
  const ends = run.value.steps.flatMap(({ endsTurn }, index) => (endsTurn ? [index] : []));
  const to =
    (turns > 0 ? ends.find((end) => end > from) : ends.findLast((end) => end < from)) ?? from;
  const msPerStep = Math.min(GLIDE_MS, TURN_MS / Math.abs(to - from));
  update({ target: to, position: from, msPerStep, isPlaying: false });
}

export function togglePlay() {
  if (isPlaying.value) update({ isPlaying: false });
  else if (target.value === lastStep.value) update({ ...AT_START, isPlaying: true });
  else goTo(target.value + 1, true);
}

export const runCard = createRef<HTMLElement>();
/** The listing, the picture and the buttons. */
export const bench = createRef<HTMLDivElement>();
export const nextLineButton = createRef<HTMLButtonElement>();

/** Brings the run into view at the first step that fits. */
export function showStep(fits: (step: ProgramStep) => boolean) {
  goTo(run.value.steps.findIndex(fits));
  moveFocus(nextLineButton, { preventScroll: true });
  scrollIntoView(bench, "end");
}

function advance(elapsed: number) {
  const now = playhead.value;
  if (currentView.value !== "code") {
    moved.value = { ...now, position: now.target, isPlaying: false };
    return false;
  }
  if (now.position !== now.target) {
    const way = prefersReducedMotion.value ? Infinity : elapsed / now.msPerStep;
    moved.value = { ...now, position: clamp(now.target, now.position - way, now.position + way) };
  } else if (now.isPlaying && now.target === lastStep.value) {
    update({ isPlaying: false });
  } else if (now.isPlaying) {
    rested += elapsed;
    if (rested > REST_MS + (prefersReducedMotion.value ? GLIDE_MS : 0)) goTo(now.target + 1, true);
  }
  return isPlaying.value || position.value !== target.value;
}

busyWhile(
  () => currentView.value === "code" && !isPlaying.value && position.value !== target.value,
);
