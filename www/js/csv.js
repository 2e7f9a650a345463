// CSV that a spreadsheet opens without changing it.

/** @import { Point } from "../../pkg/josephus.js" */

/** Spreadsheets round numbers to this many digits. */
const EXACT_DIGITS = 15;
/** Excel's longest text inside a formula. */
const FORMULA_DIGITS = 255;

/** @param {string} text */
const quoted = (text) => `"${text.replaceAll('"', '""')}"`;

/** @param {bigint | number | string} integer */
function integerCell(integer) {
  const digits = String(integer);
  if (digits.length <= EXACT_DIGITS) return digits;
  return digits.length <= FORMULA_DIGITS ? quoted(`="${digits}"`) : `'${digits}`;
}

/**
 * An apostrophe keeps a spreadsheet from reading the text as a formula, number or date.
 * @param {string} text
 */
const textCell = (text) => quoted(/^[\s=+\-@＝＋－＠\d.]/.test(text) ? `'${text}` : text);

/**
 * The byte-order mark tells Excel that the file is UTF-8.
 * @type {(heading: string, rows: string[]) => string}
 */
const sheet = (heading, rows) => `\uFEFF${[heading, ...rows, ""].join("\r\n")}`;

/** @type {(k: bigint, points: Point[]) => string} */
export const valuesCsv = (k, points) =>
  sheet(
    `n,J_${k}(n),low,high,fixed`,
    points.map(({ n, value, low, high, fixed }) =>
      [n, value, +low, +high, +fixed].map(integerCell).join(),
    ),
  );

/** @type {(seats: Uint32Array, zero: boolean, names: string[]) => string} */
export function orderCsv(seats, zero, names) {
  const nameCell = (/** @type {number} */ seat) =>
    names.length > 0 ? `,${textCell(names[seat - 1] ?? "")}` : "";
  const rows = Array.from(
    seats,
    (seat, index) => `${index + 1},${zero ? seat - 1 : seat}${nameCell(seat)}`,
  );
  return sheet(names.length > 0 ? "order,seat,name" : "order,seat", rows);
}

/** @type {(k: bigint, ns: string[], values: string[]) => string} */
export const pointListCsv = (k, ns, values) =>
  sheet(
    `index,n,J_${k}(n)`,
    ns.map((n, index) => [index + 1, n, values[index]].map(integerCell).join()),
  );
