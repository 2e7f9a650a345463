// The engine's results as CSV. Their headings are English in every language.
import { csvFile, integerCell, integersCsv, textCell, type Separator } from "#lib/csv.ts";
import type { Lap, Point } from "#wasm";

/** Four columns for each k, after n. */
export function valuesCsv(ks: bigint[], lists: Point[][], separator: Separator = ","): string {
  const kinds = (k: bigint) =>
    ["low", "high", "fixed"].map((kind) => (ks.length > 1 ? `${kind}_${k}` : kind));
  const cells = ({ value, low, high, fixed }: Point) =>
    [integerCell(value), +low, +high, +fixed].join(separator);
  return csvFile(
    ["n", ...ks.flatMap((k) => [`J_${k}(n)`, ...kinds(k)])].join(separator),
    lists[0].map(({ n }, row) =>
      [integerCell(n), ...lists.map((points) => cells(points[row]))].join(separator),
    ),
  );
}

export const gameValuesCsv = (points: Point[], separator: Separator): string =>
  csvFile(
    ["n", "L(n)", "fixed"].join(separator),
    points.map(({ n, value, fixed }) => [n, value, +fixed].join(separator)),
  );

export function orderCsv(
  seats: Uint32Array,
  names: Record<number, string>,
  separator: Separator = ",",
): string {
  const hasNames = Object.keys(names).length > 0;
  const nameCell = (seat: number) => (hasNames ? separator + textCell(names[seat] ?? "") : "");
  const rows = Array.from(
    seats,
    (seat, index) => `${index + 1}${separator}${seat}${nameCell(seat)}`,
  );
  return csvFile(["order", "seat", ...(hasNames ? ["name"] : [])].join(separator), rows);
}

/** One row for each number said. */
export function lapsCsv(
  laps: Lap[],
  nameAt?: (seat: number) => string | undefined,
  separator: Separator = ",",
): string {
  const hasLives = laps.some(({ spared }) => spared.length > 0);
  const rows = laps.flatMap(({ first, seats, leavers, spared }, index) => {
    const [gone, hit] = [new Set(leavers), new Set([...leavers, ...spared])];
    return seats.map((seat, place) => {
      const name = nameAt ? [textCell(nameAt(seat) ?? "")] : [];
      const fate = [+gone.has(seat), ...(hasLives ? [+hit.has(seat)] : [])];
      return [index + 1, first + place, seat, ...fate, ...name].join(separator);
    });
  });
  const extras = [...(hasLives ? ["loses_life"] : []), ...(nameAt ? ["name"] : [])];
  return csvFile(["lap", "number", "seat", "leaves", ...extras].join(separator), rows);
}

export const pointListCsv = (
  k: bigint,
  ns: string[],
  values: string[],
  separator: Separator = ",",
): string =>
  integersCsv(
    ["index", "n", `J_${k}(n)`],
    ns.map((n, index) => [index + 1, n, values[index]]),
    separator,
  );
