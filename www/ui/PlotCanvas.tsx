// A plot of J_k, for any view.
import { computed, signal, type ReadonlySignal } from "@preact/signals";
import type { PlottedGame, Request } from "#engine/jobs.ts";
import { limits } from "#engine/limits.ts";
import { Task } from "#engine/task.ts";
import { computedByContent, same } from "#lib/same.ts";
import { Plot, type Look, type PlotSetting, type Sheet } from "#wasm";
import { Canvas, lookSignal, type CanvasProps } from "./Canvas.tsx";

export type WantedPlot = Partial<PlotSetting> &
  Pick<PlotSetting, "window"> & { k: bigint; compare?: bigint[]; other?: PlottedGame };

const LEAST_HEIGHT_FOR_LEGEND = 180;

export const sceneRequest = (wanted: WantedPlot, look: Look): Request<"anyScene"> => ({
  k: wanted.k,
  compare: wanted.compare,
  other: wanted.other,
  window: wanted.window,
  columns: Math.ceil(look.width),
  // Roughly, so that a line of text more or less does not start a slow scene again.
  rows: Math.ceil(look.height / 64) * 64,
});

const functionOf = ({ k, compare, other }: WantedPlot) => [k, compare, other];

/** Works out the scene for what is wanted, and keeps the plot that was last drawn. */
export class PlotPicture {
  readonly look = lookSignal();
  readonly drawn = signal<Plot | undefined>(undefined);
  readonly task: Task<"anyScene"> = new Task("anyScene", () => {
    const look = this.look.value;
    const wanted = look && this.#wanted.value;
    return wanted && wanted.k <= limits.plotK && sceneRequest(wanted, look);
  });
  readonly isStale = computed(() => this.look.value !== undefined && !this.task.value);
  readonly #wanted: ReadonlySignal<WantedPlot | undefined | false>;

  constructor(wanted: () => WantedPlot | undefined | false) {
    this.#wanted = computedByContent(wanted);
  }

  /** The drawn plot, if it is the one that is wanted. */
  get current() {
    return this.task.value && this.drawn.value;
  }

  /** While a slow scene is on its way, the last one for this k is moved into the window. */
  readonly draw = (sheet: Sheet) => {
    const [wanted, latest] = [this.#wanted.value, this.task.latest];
    if (!wanted || !latest) return;
    const isSameFunction = same(functionOf(latest.request), functionOf(wanted));
    const shown: WantedPlot = isSameFunction ? wanted : latest.request;
    const { window, chosen, compared, hops = [] } = shown;
    const withLegend = wanted.withLegend ?? sheet.look.height >= LEAST_HEIGHT_FOR_LEGEND;
    const plot = new Plot(latest.value, { window, chosen, compared, hops, withLegend });
    plot.draw(sheet);
    const old = this.drawn.peek();
    this.drawn.value = plot;
    old?.free();
  };
}

type PlotCanvasProps = Omit<CanvasProps, "draw"> & { picture: PlotPicture };

export const PlotCanvas = ({ picture, ...rest }: PlotCanvasProps) => (
  <Canvas {...rest} draw={picture.draw} look={picture.look} isStale={picture.isStale.value} />
);
