// The ring round the cell that is pointed at, and its tooltip.
import { useSignalEffect } from "@preact/signals";
import { Task } from "#engine/task.ts";
import { say } from "#i18n/catalogue.ts";
import { valueInWords } from "#i18n/points.ts";
import { computedByContent, same } from "#lib/same.ts";
import { announce } from "#state/notices.ts";
import { useTooltipDismissal } from "#ui/gestures.ts";
import { Tooltip } from "#ui/Tooltip.tsx";
import { cellAt, chosenCell, gestures, placeOf, toAnnounce, type Cell } from "./moves.ts";
import { cells, edges } from "./picture.ts";

const pointed = computedByContent(() => {
  const { hover, hasKeyFocus } = gestures;
  if (!cells.window.value) return undefined;
  return hover.value ? cellAt(hover.value) : hasKeyFocus.value ? chosenCell() : undefined;
});

const seat = new Task("points", () => {
  const cell = pointed.value;
  return cell && { k: cell.k, from: cell.n, to: cell.n };
});

const inWords = (cell: Cell) =>
  `${say("atlas-cell", cell)}\n${valueInWords(seat.value?.[0], cell.k)}`;

/** The cell's middle and size in pixels. */
function boxOf(cell: Cell | undefined) {
  const [window, frame] = [cells.window.value, edges.value];
  const place = window && placeOf(window, cell);
  if (!place || !frame) return undefined;
  const [width, height] = [frame.right - frame.left, frame.bottom - frame.top];
  const [x, y] = [frame.left + place.x * width, frame.bottom - place.y * height];
  return { x, y, width: width / window.across, height: height / window.up };
}

export function Pointer() {
  useTooltipDismissal(gestures);
  useSignalEffect(() => {
    const cell = toAnnounce.value;
    if (!cell || !same(cell, pointed.value) || !seat.value) return;
    announce(inWords(cell));
    toAnnounce.value = undefined;
  });
  const cell = gestures.isDismissed.value ? undefined : pointed.value;
  const box = boxOf(cell);
  const style = box && {
    left: `${box.x}px`,
    top: `${box.y}px`,
    width: `${box.width}px`,
    height: `${box.height}px`,
  };
  return (
    <>
      <div id="atlas-ring" hidden={!box} style={style} />
      <Tooltip id="atlas-tooltip" at={box} radius={box && box.height / 2}>
        {cell ? inWords(cell) : ""}
      </Tooltip>
    </>
  );
}
