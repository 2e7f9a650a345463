// The cells of a window. A cheap one comes whole, and a costly one fills in from a worker.
import { computed, signal, untracked, type ReadonlySignal } from "@preact/signals";
import { Task, type Work } from "#engine/task.ts";
import { drawingEffect } from "#lib/frame.ts";
import { computedByContent, same } from "#lib/same.ts";
import { atlasRowBytes, drawAtlas, type AtlasWindow, type Sheet } from "#wasm";

export type Edges = Record<"left" | "top" | "right" | "bottom", number>;

/** Its progress is that of the whole window, and not of one band of rows. */
export class AtlasCells implements Work {
  readonly window: ReadonlySignal<AtlasWindow | undefined>;
  readonly progress = computed(() => this.#rows.value / (this.window.value?.up ?? 1));

  /** The rows that have arrived, from the bottom. They may be those of an earlier window. */
  readonly #held = signal<{ window: AtlasWindow; bytes: Uint8Array } | undefined>(undefined);
  readonly #rows = computed(() => {
    const held = this.#held.value;
    const isCurrent = held && same(held.window, this.window.value);
    return isCurrent ? held.bytes.length / atlasRowBytes(held.window) : 0;
  });
  readonly #nextBand: Task<"atlasRows"> = new Task("atlasRows", () => {
    const window = this.window.value;
    return window && !this.isComplete && { window, done: this.#rows.value };
  });

  constructor(wanted: () => AtlasWindow | undefined | false) {
    this.window = computedByContent(() => wanted() || undefined);
  }

  get isComplete() {
    return this.#rows.value === this.window.value?.up;
  }

  get status() {
    const { status } = this.#nextBand;
    return status === "done" ? "running" : status;
  }

  get refusal() {
    return this.#nextBand.refusal;
  }

  cancel = () => this.#nextBand.cancel();
  retry = () => this.#nextBand.retry();

  /** Adds each band as it arrives. Returns what stops that. */
  collect = () =>
    drawingEffect(() => {
      const [band, window] = [this.#nextBand.value, this.window.value];
      if (band && window) untracked(() => this.#add(window, band));
    });

  #add(window: AtlasWindow, band: Uint8Array) {
    const earlier = (this.#rows.value > 0 && this.#held.value?.bytes) || [];
    const bytes = new Uint8Array(earlier.length + band.length);
    bytes.set(earlier);
    bytes.set(band, earlier.length);
    this.#held.value = { window, bytes };
  }

  draw(sheet: Sheet, { n, k }: { n?: bigint; k?: bigint }): Edges | undefined {
    const [window, held] = [this.window.value, this.#held.value];
    if (!window) return undefined;
    const [from, bytes] = [held?.window ?? window, held?.bytes ?? new Uint8Array()];
    const [left, top, right, bottom] = drawAtlas(sheet, window, from, bytes, n, k);
    return { left, top, right, bottom };
  }
}
