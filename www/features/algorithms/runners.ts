// The paper's four algorithms, stepped side by side on one n and k.
import { computed, signal } from "@preact/signals";
import { Task } from "#engine/task.ts";
import { animate } from "#lib/frame.ts";
import { prefersReducedMotion } from "#lib/media.ts";
import { currentView, nWithin } from "#state/derived.ts";
import { PLAYING } from "#state/history.ts";
import { change } from "#state/store.ts";
import { state } from "#state/values.ts";
import { PlotPicture } from "#ui/PlotCanvas.tsx";
import { windowAround, type Algorithm } from "#wasm";

/** Steps are fetched a block at a time, with the block before it for the picture. */
const BLOCK = 500;
const BEAT_MS = 450;
const CALM_BEAT_MS = 1100;
/** A beat takes this share of the steps so far, so that Euler's million take under a minute. */
const STRIDE = 1 / 8;

/** @param variables in the order of a trace's rows */
function runner(algorithm: Algorithm, variables: string[]) {
  const blocksFrom = (first: number) => {
    const [n, end] = [nWithin("plotN"), BigInt(first + 2 * BLOCK)];
    return n !== undefined && { algorithm, n, k: state.k, first: BigInt(first), end };
  };
  const opening = new Task("trace", () => blocksFrom(0));
  const steps = computed(() => opening.value?.steps ?? 0);
  const step = computed(() => Math.min(state.hop ?? Infinity, steps.value));
  const first = computed(() => Math.max(0, Math.floor(step.value / BLOCK) - 1) * BLOCK);
  const later = new Task("trace", () => first.value > 0 && blocksFrom(first.value));
  const trace = computed(() => (first.value > 0 ? later : opening).value);
  const picture = new PlotPicture(() => {
    const n = nWithin("plotN");
    if (n === undefined) return undefined;
    return {
      k: state.k,
      window: { ...windowAround(n, state.k), from: 1n },
      chosen: opening.value?.answer,
      hops: trace.value?.hops.slice(0, step.value - first.value + 1),
      withLegend: false,
    };
  });
  return { algorithm, variables, opening, later, steps, step, first, trace, picture };
}

export type Runner = ReturnType<typeof runner>;

export const RUNNERS = [
  runner("euler", ["n", "J"]),
  runner("knuth", ["D"]),
  runner("uchiyama", ["n", "c"]),
  runner("extremal", ["n", "J", "r", "c"]),
];

export const lastHop = computed(() => Math.max(...RUNNERS.map(({ steps }) => steps.value)));
export const currentHop = computed(() => Math.min(state.hop ?? Infinity, lastHop.value));

export const isPlaying = signal(false);
let [timeOnHop, played] = [0, 0];

const isWorking = () =>
  RUNNERS.some(({ opening, later }) => [opening, later].some(({ status }) => status === "running"));

function playTo(hop: number) {
  [timeOnHop, played] = [0, hop];
  change({ hop: String(hop) }, PLAYING);
}

function advance(elapsed: number) {
  // Any other move of the step, or a new n or k, ends the play.
  const isOvertaken = state.hop !== played || currentView.value !== "algorithms";
  if (!isPlaying.value || isOvertaken) return (isPlaying.value = false);
  if (isWorking()) return true;
  if (played >= lastHop.value) return (isPlaying.value = false);
  timeOnHop += elapsed;
  if (timeOnHop >= (prefersReducedMotion.value ? CALM_BEAT_MS : BEAT_MS))
    playTo(Math.min(played + Math.max(1, Math.floor(played * STRIDE)), lastHop.value));
  return true;
}

export function togglePlay() {
  isPlaying.value = !isPlaying.value;
  if (!isPlaying.value) return;
  playTo(currentHop.value < lastHop.value ? currentHop.value : 0);
  animate(advance);
}
