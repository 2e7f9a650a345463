// The atlas on the screen and on paper.
import { signal } from "@preact/signals";
import { same } from "#lib/same.ts";
import { nWithin } from "#state/derived.ts";
import { state } from "#state/values.ts";
import { lookSignal } from "#ui/Canvas.tsx";
import { printLook } from "#ui/paper.ts";
import { printed, type Figure } from "#ui/PrintDialog.tsx";
import type { Sheet } from "#wasm";
import { AtlasCells, type Edges } from "./cells.ts";
import { atlasWindow } from "./window.ts";

export const atlasLook = lookSignal();
/** Those of the cells, as they were last drawn. */
export const edges = signal<Edges | undefined>(undefined);

export const cells = new AtlasCells(() => atlasLook.value && atlasWindow(atlasLook.value));

export const printedCells: AtlasCells = new AtlasCells(
  () => printed.value === atlasFigure && atlasWindow(printLook()),
);

const game = () => ({ n: nWithin("plotN"), k: state.k });

export function drawCells(sheet: Sheet) {
  const drawn = cells.draw(sheet, game());
  if (!same(drawn, edges.peek())) edges.value = drawn;
}

export const atlasFigure: Figure = {
  name: () => `josephus-atlas-n${state.left}-k${state.bottom}`,
  drawing: () =>
    printedCells.isComplete && ((sheet) => printedCells.draw(sheet, state.flag ? game() : {})),
  tasks: [printedCells],
  hasFlag: true,
};
