// What a press on a cell, a row or a column does to the picks.
import type { Place } from "#state/class-list.ts";
import type { Picks } from "#wasm";

export type Cells = string[][];

export const keyOf = ([row, column]: Place) => `${row}-${column}`;

/** Makes the test of whether a cell is taken. */
export function takenBy({ columns, skipped, flipped }: Picks) {
  const [rows, exceptions] = [new Set(skipped), new Set(flipped.map(keyOf))];
  return (place: Place) =>
    (columns.includes(place[1]) && !rows.has(place[0])) !== exceptions.has(keyOf(place));
}

/** The cells of a row that have something in them. */
export const placesIn = (cells: Cells, row: number) =>
  cells[row].flatMap((text, column): Place[] => (text ? [[row, column]] : []));

/** Takes each cell that is left, and leaves each that is taken. */
export function flipCells(picks: Picks, cells: Cells, places: Place[]): Picks {
  const flips = new Map(picks.flipped.map((place) => [keyOf(place), place]));
  for (const place of places) if (!flips.delete(keyOf(place))) flips.set(keyOf(place), place);
  const flipped = [...flips.values()];
  const isTaken = takenBy({ ...picks, flipped });
  // A row with nothing left is skipped, so that it stays out when another column is taken.
  const emptied = new Set(
    places.map(([row]) => row).filter((row) => !placesIn(cells, row).some(isTaken)),
  );
  return {
    ...picks,
    skipped: [...new Set([...picks.skipped, ...emptied])],
    flipped: flipped.filter(([row]) => !emptied.has(row)),
  };
}

export function flipRow(picks: Picks, cells: Cells, row: number): Picks {
  const places = placesIn(cells, row);
  const taken = places.filter(takenBy(picks));
  if (taken.length > 0) return flipCells(picks, cells, taken);
  const isInColumns = places.some(([, column]) => picks.columns.includes(column));
  return {
    ...picks,
    skipped: picks.skipped.filter((other) => other !== row),
    flipped: [...picks.flipped.filter(([other]) => other !== row), ...(isInColumns ? [] : places)],
    // With no column to go by, the names run across the row.
    order: picks.columns.length === 0 ? "across" : picks.order,
  };
}

export const flipColumn = (picks: Picks, column: number): Picks => ({
  ...picks,
  columns: picks.columns.includes(column)
    ? picks.columns.filter((other) => other !== column)
    : [...picks.columns, column],
  flipped: picks.flipped.filter(([, other]) => other !== column),
});
