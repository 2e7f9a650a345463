// The plot under a mouse or fingers, and its tooltip.
import { Task } from "#engine/task.ts";
import { say } from "#i18n/catalogue.ts";
import { pointInWords, valueInWords } from "#i18n/points.ts";
import { clamp } from "#lib/lists.ts";
import { computedByContent, same } from "#lib/same.ts";
import { plotWindow } from "#state/derived.ts";
import { state } from "#state/values.ts";
import { Gestures, useTooltipDismissal } from "#ui/gestures.ts";
import { Tooltip } from "#ui/Tooltip.tsx";
import type { PlotWindow, Point, Spot } from "#wasm";
import { choose, moveWindow, PLOT_KEYS } from "./moves.ts";
import { chosenPoint, isPlottable, plot, plottedKs, pointsRequest } from "./plotted.ts";
import { heardPoint } from "./sound.ts";

const fraction = ({ x }: Spot) => plot.drawn.value?.fraction(x) ?? 0.5;

const pointAt = ({ x, y }: Spot) => (isPlottable.value ? plot.current?.nearest(x, y) : undefined);

/** A new answer can move the plot under a finger, so a tap keeps the point that it chose. */
let tapped: { spot: Spot; point: Point | undefined; about: unknown } | undefined;

/** What a point's place and value depend on. */
const plotted = () => [state.n.text, plottedKs.value, plotWindow()];

export const gestures = new Gestures<PlotWindow>(
  {
    view: plotWindow,
    move(window, from, to, factor, gesture) {
      // The wheel over an axis zooms on that end.
      const [held, now] = [from, to]
        .map(fraction)
        .map((share) => (gesture === "wheel" ? clamp(share, 0, 1) : share));
      moveWindow(held - now * factor, held + (1 - now) * factor, window);
    },
    click(spot) {
      const point = pointAt(spot);
      if (point) choose(point.n);
      tapped = { spot, point, about: plotted() };
    },
  },
  PLOT_KEYS,
);

const pointed = computedByContent(() => {
  if (heardPoint.value) return { point: heardPoint.value, panel: 0 };
  const [spot, isWalking] = [gestures.hover.value, gestures.hasKeyFocus.value];
  const isTap = spot === tapped?.spot && same(tapped?.about, plotted());
  const point = spot ? (isTap ? tapped?.point : pointAt(spot)) : isWalking && chosenPoint.value;
  const panel = (spot && plot.current?.panel(spot.y)) ?? 0;
  return point && !gestures.isDismissed.value ? { point, panel } : undefined;
});

/** The same n in every panel. */
const compared = new Task("pointsOfEach", () => {
  const n = pointed.value?.point.n;
  return n !== undefined && plottedKs.value.length > 1 && pointsRequest(n, n);
});

function inWords(point: Point, points: (Point | undefined)[]) {
  const ks = plottedKs.value;
  if (ks.length === 1) return pointInWords("point-tooltip", point, ks[0]);
  const lines = ks.map((k, panel) => valueInWords(points[panel], k));
  return [say("compared-n", { n: point.n }), ...lines].join("\n");
}

export function Pointer() {
  useTooltipDismissal(gestures);
  const { point, panel = 0 } = pointed.value ?? {};
  const points = point
    ? plottedKs.value.map((_, at) => (at === panel ? point : compared.value?.[at][0]))
    : [];
  const spots = points.map((each, at) => each && plot.drawn.value?.locate(each, at));
  const spot = spots.at(panel);
  const others = spots.flatMap((other) =>
    spot && other && other !== spot ? other.y - spot.y : [],
  );
  return (
    <>
      <div id="hover-ring" hidden={!spot} style={{ left: `${spot?.x}px`, top: `${spot?.y}px` }}>
        {others.map((below) => (
          <span style={{ top: `${below}px` }} />
        ))}
      </div>
      <Tooltip id="tooltip" at={spot} beside={points.length > 1}>
        {point ? inWords(point, points) : ""}
      </Tooltip>
    </>
  );
}
