// How the cost of reading a class list grows, through the page's own module.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { initSync, readClassList, seatClass } from "#wasm";
import { figure, report } from "./report.js";
import { bestTimes } from "./timing.js";

initSync({ module: readFileSync("target/page/josephus_bg.wasm") });

/** @param {number} index */
const word = (index) =>
  [...String(index * 7919)].map((digit) => "aeioubdlmr"[Number(digit)]).join("");

/** @type {Record<string, (index: number) => string>} */
const LINES = {
  list: (index) => `A${word(index % 500)} Q${word(index)}`,
  table: (index) => `${index},A${word(index % 500)},Q${word(index)},p${index}@school.example,8B`,
};

/** @param {string} text */
const seat = (text) =>
  seatClass({ pupils: readClassList(text).pupils, shuffle: 1, firstNames: true });

for (const [layout, line] of Object.entries(LINES)) {
  const readers = [1000, 10_000].map((size) => {
    const text = Array.from({ length: size }, (_, index) => line(index + 1)).join("\n");
    assert.equal(seat(text).length, size);
    return () => seat(text);
  });
  const [short, long] = bestTimes(readers);
  const times = `${figure(long / short)}× (${figure(short)} ms, ${figure(long)} ms)`;
  report(`class ${layout}, 1,000 to 10,000 names: time`, times, "at most 13×", long <= 13 * short);
}
