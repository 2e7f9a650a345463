// The CSV exports, opened in LibreOffice Calc in a comma and a semicolon locale.
import assert from "node:assert/strict";
import { before, describe, test } from "node:test";
import { extremalPoints, order, survivor } from "../../pkg/node.js";
import { orderCsv, pointListCsv, valuesCsv } from "../../www/engine/csv-files.ts";
import { separatorFor } from "../../www/lib/csv.ts";
import { play } from "../support/oracle.js";
import { openInCalc } from "../support/spreadsheet.js";

const NAMES = [
  ...[
    "Zoë",
    "<b>",
    "May",
    "王芳",
    "Doe, Jane",
    "Roe; Richard",
    'Al "Bo" Cy',
    "'t Hart",
    "True",
    "Wahr",
  ],
  ...["=1+1", "+1", "-2", "@SUM(1)", '="a"&"b"', "x;=1+1;y", "x,=1+1,y", "#N/A"],
  ...["007", "1/2", "May 5", "5%", "$5", "(5)", "1e3", "12:30"],
];
const LENGTHS = [11, 12, 15, 16, 255, 256, 1100, 8000, 8001, 40_000];
const INTEGERS = LENGTHS.map((length) => "1234567".repeat(length).slice(0, length));
const POINTS = extremalPoints(3, 1, 10n ** 18n);

const number = (value) => ({ shown: String(value) });
/** What docs/using.md promises. */
function integer(value) {
  const digits = String(value);
  if (digits.length <= 11) return number(digits);
  return digits.length <= 8000 ? digits : `'${digits}`;
}

for (const [locale, separator, otherSeparator] of [
  ["en-US", ",", ";"],
  ["de-DE", ";", ","],
]) {
  describe(`Calc in ${locale}`, () => {
    let sheets;
    before(() => {
      const chosen = separatorFor(locale);
      const seats = order(NAMES.length, 3);
      const files = {
        values: valuesCsv([3n], [POINTS], chosen),
        order: orderCsv(seats, { ...["", ...NAMES] }, chosen),
        points: pointListCsv(1n, INTEGERS, INTEGERS, chosen),
        foreign: orderCsv(seats, { ...["", ...NAMES] }, otherSeparator),
        unguarded: ['"=1+1"', '"007"', '"1,500"', "1234567890123456789"].join(separator),
      };
      sheets = openInCalc(files, separator, locale);
    });

    test("changes cells that are not guarded", () => {
      const [[formula, zeros, decimal, long]] = sheets.unguarded;
      assert.deepEqual([formula, zeros], [number(2), number(7)]);
      assert.deepEqual(decimal, number(locale === "de-DE" ? "1,5" : "1500"));
      assert.match(long.shown, /E\+0?18$/);
    });

    test("shows every value of the plot", () => {
      assert.deepEqual(sheets.values, [
        ["n", "J_3(n)", "low", "high", "fixed"],
        ...POINTS.map(({ n, value, low, high, fixed }) =>
          [n, value, +low, +high, +fixed].map(integer),
        ),
      ]);
    });

    test("shows every name as it was typed", () => {
      assert.deepEqual(sheets.order, [
        ["order", "seat", "name"],
        ...play(NAMES.length, 3).map((seat, at) => [number(at + 1), number(seat), NAMES[seat - 1]]),
      ]);
    });

    test("shows every digit of long integers", () => {
      assert.deepEqual(
        sheets.points.slice(1),
        INTEGERS.map((digits, at) => [at + 1, digits, digits].map(integer)),
      );
    });

    test("runs no name as a formula in a file with the other separator", () => {
      assert.equal(sheets.foreign.length, NAMES.length + 1);
      assert.deepEqual(
        sheets.foreign.flat().filter((cell) => cell.shown === "2"),
        [],
      );
    });
  });
}

test("formulas keep within Excel's limits, and the boxes read every form back", () => {
  for (const digits of INTEGERS) {
    const cell = pointListCsv(1n, [digits], ["1"]).split("\r\n")[1].split(",")[1];
    const content = cell.replace(/^"|"$/g, "").replaceAll('""', '"');
    if (content.startsWith("=")) assert.ok(content.length <= 8192 && !/\d{256}/.test(content));
    assert.equal(survivor(content, 1), BigInt(digits));
  }
});

test("the separator follows the locale", () => {
  for (const locale of ["en", "en-GB", "zh-CN", "ja", "es-MX", "hi", "en-US@posix", ""])
    assert.equal(separatorFor(locale), ",", locale);
  for (const locale of ["de", "fr-FR", "es-ES", "pt-BR", "ru", "de-CH"])
    assert.equal(separatorFor(locale), ";", locale);
});
