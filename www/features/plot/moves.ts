// Moving about the plot by button and by key.
import { signal, useSignalEffect } from "@preact/signals";
import { limits } from "#engine/limits.ts";
import { say, sentences } from "#i18n/catalogue.ts";
import { pointInWords } from "#i18n/points.ts";
import { nInView, plotWindow, windowTexts } from "#state/derived.ts";
import { defaults } from "#state/keys.ts";
import { announce } from "#state/notices.ts";
import { change } from "#state/store.ts";
import { state } from "#state/values.ts";
import { windowMoved, windowShowing } from "#wasm";
import { chosenPoint, chosenPoints, plot, plottedKs } from "./plotted.ts";
import { toggleListening } from "./sound.ts";

const PAN = 0.2;

/** The n whose point is to be read out once it is known. */
const toAnnounce = signal<bigint | undefined>(undefined);

/** The new ends are given as fractions of the old window. */
export const moveWindow = (left: number, right: number, window = plotWindow()) =>
  change(windowTexts(windowMoved(window, left, right)), "plot-window");

/** Zooms on the chosen point if it is in view. */
function zoom(factor: number) {
  const drawn = plot.drawn.value;
  const spot = chosenPoint.value && drawn?.locate(chosenPoint.value);
  const anchor = drawn && spot ? drawn.fraction(spot.x) : 0.5;
  moveWindow(anchor * (1 - factor), anchor + (1 - anchor) * factor);
}

export function choose(n: bigint, gesture?: string) {
  if (n < 1n || n > limits.plotN) return;
  toAnnounce.value = n;
  const window = windowShowing(plotWindow(), n);
  change({ n: String(n), ...(window.from !== state.from && windowTexts(window)) }, gesture);
}

/** A walk or a jump starts at n, or else just outside the window. */
export const origin = (forwards: boolean) =>
  nInView() ?? (forwards ? state.from - 1n : state.to + 1n);

const announcingWindow = (move: () => void) => () => {
  move();
  announce(say("plot-window", { from: state.from, to: state.to }));
};

export const zoomIn = announcingWindow(() => zoom(0.5));
export const zoomOut = announcingWindow(() => zoom(2));
export const resetZoom = announcingWindow(() => change(defaults("from", "to")));

export const PLOT_KEYS = {
  ArrowRight: () => choose(origin(true) + 1n, "plot-walk"),
  ArrowLeft: () => choose(origin(false) - 1n, "plot-walk"),
  Home: () => choose(state.from, "plot-walk"),
  End: () => choose(state.to, "plot-walk"),
  ShiftArrowRight: announcingWindow(() => moveWindow(PAN, 1 + PAN)),
  ShiftArrowLeft: announcingWindow(() => moveWindow(-PAN, 1 - PAN)),
  ArrowUp: zoomIn,
  "+": zoomIn,
  "=": zoomIn,
  ArrowDown: zoomOut,
  "-": zoomOut,
  0: resetZoom,
  l: toggleListening,
};

/** Tells a screen reader of each point that the visitor has moved to. */
export function useChosenPointAnnouncement() {
  useSignalEffect(() => {
    if (toAnnounce.value === undefined || chosenPoint.value?.n !== toAnnounce.value) return;
    const spoken = chosenPoints.value.map((point, panel) =>
      pointInWords("point-spoken", point, plottedKs.value[panel]),
    );
    announce(sentences(...spoken));
    toAnnounce.value = undefined;
  });
}
