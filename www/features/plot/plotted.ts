// What the main plot shows: which functions, and the point at the chosen n.
import { computed } from "@preact/signals";
import { limits } from "#engine/limits.ts";
import { Task } from "#engine/task.ts";
import { NO_K } from "#i18n/numerals.ts";
import { computedByContent } from "#lib/same.ts";
import { nInView, plotWindow, showsPlot } from "#state/derived.ts";
import { anyGameOf, dealsFirst, isPapersGame } from "#state/game.ts";
import { state } from "#state/values.ts";
import { PlotPicture } from "#ui/PlotCanvas.tsx";

/** Nothing while the plot is that of J_k. Another game has fixed points, but no extremal ones. */
export const plottedGame = computedByContent(() =>
  isPapersGame.value && !dealsFirst.value
    ? undefined
    : { game: anyGameOf(state), dealsFirst: dealsFirst.value },
);

/** One for each panel: k, and then those that it is compared with. */
export const plottedKs = computedByContent(() =>
  plottedGame.value ? [NO_K] : [...new Set([state.k, ...state.compare])],
);

export const isPlottable = computed(() => showsPlot.value && plottedKs.value[0] <= limits.plotK);

export const pointsRequest = (from: bigint, to: bigint) => ({
  ks: plottedKs.value,
  other: plottedGame.value,
  from,
  to,
});

/** The request for that page of the window which holds n, or else for its first page. */
export function pageOfWindow(size: bigint) {
  const { from, to } = state;
  const n = nInView() ?? from;
  const first = n - ((n - from) % size);
  return pointsRequest(first, first + size > to ? to : first + size - 1n);
}

export const pointTask = new Task("pointsOfEach", () => {
  const n = isPlottable.value && nInView();
  return n ? pointsRequest(n, n) : undefined;
});

/** The point at n in each panel, if it is in view and known. */
export const chosenPoints = computed(() => pointTask.value?.flat() ?? []);
export const chosenPoint = computed(() => chosenPoints.value.at(0));

export const wantedPlot = () => ({
  k: plottedKs.value[0],
  other: plottedGame.value,
  compare: plottedKs.value.slice(1),
  window: plotWindow(),
  chosen: chosenPoint.value,
  compared: chosenPoints.value.slice(1),
});

/** A lesson has not taught the legend's terms, and its card says what the dots mean. */
export const plot = new PlotPicture(() => ({
  ...wantedPlot(),
  ...(state.lesson && { withLegend: false }),
}));
