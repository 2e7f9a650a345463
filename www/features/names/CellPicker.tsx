// The preview: the text as cells, with the names lit. A press takes or leaves a cell, a row or a column.
import { useSignal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { attributesOf, say } from "#i18n/catalogue.ts";
import type { Place, Preview } from "#state/class-list.ts";
import { Button } from "#ui/Button.tsx";
import { Select } from "#ui/Select.tsx";
import type { Order, CellSplit } from "#wasm";
import { cells, changePicks, chooseSplit } from "./actions.ts";
import { moveByArrows } from "./arrows.ts";
import "./cell-picker.css";
import { flipCells, flipColumn, flipRow, keyOf, placesIn, takenBy, type Cells } from "./picks.ts";

const ROWS_AT_ONCE = 100;
const ORDERS: Order[] = ["joined", "down", "across", "pairs"];
const SPLITS: CellSplit[] = [
  "list",
  "lines",
  "spaces",
  "gaps",
  "tabs",
  "commas",
  "semicolons",
  "bars",
  "dashes",
  "numbers",
];

interface GridProps {
  rows: Cells;
  width: number;
  preview: Preview;
}

function cellButtons({ rows, width, preview }: GridProps) {
  const isTaken = takenBy(preview.picks);
  const doubted = new Set(preview.doubts.flatMap((doubt) => doubt.cells.map(keyOf)));
  return (place: Place) => (
    <button
      class={doubted.has(keyOf(place)) ? "cell doubted" : "cell"}
      data-cell={keyOf(place)}
      data-column={place[1]}
      tabindex={width === 1 && place[0] === 0 ? 0 : -1}
      aria-pressed={isTaken(place)}
      onClick={() => changePicks((picks) => flipCells(picks, rows, [place]))}
    >
      <bdi>{rows[place[0]][place[1]]}</bdi>
    </button>
  );
}

/** A single column wraps, so that a whole class can be seen at once. */
function CellList(props: GridProps) {
  const cellButton = cellButtons(props);
  return <div class="cell-list">{props.rows.map((_, row) => cellButton([row, 0]))}</div>;
}

function CellTable(props: GridProps) {
  const { rows, width, preview } = props;
  const { columns: chosen } = preview.picks;
  const [cellButton, isTaken] = [cellButtons(props), takenBy(preview.picks)];
  const columns = Array.from({ length: width }, (_, column) => column);
  const columnButton = (column: number) => (
    <button
      data-column={column}
      tabindex={column === 0 ? 0 : -1}
      aria-label={say("class-column", { column: column + 1 })}
      aria-pressed={chosen.includes(column)}
      onClick={() => changePicks((picks) => flipColumn(picks, column))}
    >
      <span class="tick" data-mark={chosen.length > 1 ? chosen.indexOf(column) + 1 : "✓"} />
    </button>
  );
  function rowButton(row: number) {
    const isPressed = placesIn(rows, row).some(isTaken);
    return (
      <button
        data-row={row}
        tabindex={-1}
        aria-label={say("class-row", { row: row + 1 })}
        aria-pressed={isPressed}
        onClick={() => changePicks((picks) => flipRow(picks, rows, row))}
      >
        <span class="tick" data-mark="✓" />
      </button>
    );
  }
  return (
    <table id="names-table">
      <thead>
        <tr>
          <td />
          {columns.map((column) => (
            <th scope="col">{columnButton(column)}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((texts, row) => (
          <tr>
            <th scope="row">{rowButton(row)}</th>
            {columns.map((column) => (
              <td>{texts[column] && cellButton([row, column])}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function CellPicker({ preview }: { preview: Preview }) {
  const shown = useSignal(ROWS_AT_ONCE);
  const { split, picks } = preview;
  const rows = cells.value.slice(0, shown.value);
  const width = cells.value.reduce((most, row) => Math.max(most, row.length), 0);
  const used = new Set([...picks.columns, ...picks.flipped.map(([, column]) => column)]).size;
  const frame = useRef<HTMLDivElement>(null);
  // The names of a new table may stand far to the right.
  useLayoutEffect(() => {
    const [box, lit] = [frame.current, frame.current?.querySelector("td:has([aria-pressed=true])")];
    if (box && lit instanceof HTMLElement)
      box.scrollLeft = Math.max(0, lit.offsetLeft + 1.5 * lit.offsetWidth - box.clientWidth);
  }, [cells.value]);
  const Grid = width > 1 ? CellTable : CellList;
  return (
    <>
      <div class="row">
        <label class="choice">
          {say("names-split")}
          <Select
            id="names-split"
            options={SPLITS}
            value={split}
            labelOf={(split) => say(`split-${split}`)}
            onChange={chooseSplit}
          />
        </label>
        <label class="choice" hidden={used < 2}>
          {say("names-order")}
          <Select
            id="names-order"
            options={ORDERS.filter(
              (order) => order !== "pairs" || used > 3 || picks.order === order,
            )}
            value={picks.order}
            labelOf={(order) => say(`order-${order}`)}
            onChange={(order) => changePicks((picks) => ({ ...picks, order }))}
          />
        </label>
      </div>
      <p class="soft">{say("names-pick-hint", { isTable: width > 1 })}</p>
      <div
        ref={frame}
        id="names-frame"
        role="group"
        {...attributesOf("names-frame")}
        onKeyDown={moveByArrows}
      >
        <Grid rows={rows} width={width} preview={preview} />
      </div>
      <Button
        id="more-rows"
        class="quiet"
        message="more-rows"
        hidden={rows.length === cells.value.length}
        onClick={() => (shown.value *= 2)}
      />
    </>
  );
}
