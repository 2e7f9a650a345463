// Table 1's LaTeX against the page of `article`, measured with the widths of Computer Modern at 10 pt.
import assert from "node:assert/strict";
import { test } from "node:test";
import { latexNumberTables, latexText } from "../../www/lib/latex.ts";
import { randomSource } from "../support/oracle.js";

const [TEXT_WIDTH, TEXT_HEIGHT, ROW_HEIGHT] = [345, 550, 12];
const [DIGIT, SUBSCRIPT_DIGIT, J_AND_SCRIPT_SPACE] = [5, 3.99, 6.05];

function widthOf(cell) {
  const digits = cell.replace(/\D/g, "").length;
  return cell.startsWith("$J") ? J_AND_SCRIPT_SPACE + digits * SUBSCRIPT_DIGIT : digits * DIGIT;
}

function tablesOf(source) {
  const displayed = /\\begin\{center\}.*?\{(\d+)pt\}\n(.*?)\\end\{center\}/gs;
  return [...source.matchAll(displayed)].map(([, padding, body]) => ({
    padding: Number(padding),
    rows: [...body.matchAll(/^ {2}(.*) \\\\$/gm)].map(([, row]) => row.split(" & ")),
  }));
}

function numbersByHeading(tables) {
  const found = {};
  for (const { rows } of tables)
    for (const [index, ...cells] of rows.slice(1))
      cells.forEach((cell, at) => {
        const numbers = (found[rows[0][at + 1]] ??= []);
        numbers.push((index ? "" : numbers.pop()) + cell.replace("\\rlap{-}", ""));
        if (index) assert.equal(Number(index), numbers.length);
      });
  return found;
}

test("every table fits the page, and no digit is lost, for any rows and any k", () => {
  const random = randomSource(18);
  const digits = (length) => Array.from({ length }, () => 1 + random(9)).join("");
  for (let round = 0; round < 60; round++) {
    const [count, longest] = [[1, 7, 41, 100][round % 4], [1, 6, 30, 62, 130][round % 5]];
    const columns = Array.from({ length: 12 + random(31) }, (_, at) => {
      const most = 1 + random(longest);
      const numbers = Array.from({ length: count }, () => digits(1 + random(most)));
      return { heading: `$J_{${random(9) ? at : `${at}${"0".repeat(16)}1`}}$`, numbers };
    });
    const tables = tablesOf(latexNumberTables("Table 1", columns));
    for (const { padding, rows } of tables) {
      const widths = rows[0].map((_, at) => Math.max(...rows.map((row) => widthOf(row[at]))));
      assert.ok(widths.reduce((sum, width) => sum + width + 2 * padding, 0) <= TEXT_WIDTH);
      assert.ok((rows.length + 1) * ROW_HEIGHT <= TEXT_HEIGHT);
    }
    const given = columns.map(({ heading, numbers }) => [heading, numbers]);
    assert.deepEqual(numbersByHeading(tables), Object.fromEntries(given));
  }
});

test("words never become commands", () => {
  assert.equal(latexText("5% & \\x_1"), "5\\% \\& \\char92{}x\\_1");
});
