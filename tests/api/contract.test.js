// The public JavaScript API, from the built package.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import * as api from "../../pkg/node.js";
import { knuth, play } from "../support/oracle.js";

test("the public names are those of the contract", () => {
  const names = Object.keys(api);
  assert.deepEqual(names.sort(), [
    "deck",
    "default",
    "eliminated",
    "eliminationRank",
    "extremalPoints",
    "fixedPoint",
    "fixedPoints",
    "initSync",
    "leastStep",
    "leastStepSaving",
    "order",
    "play",
    "startSaving",
    "survivor",
    "survivorText",
    "survivorWith",
    "survivors",
  ]);
});

test("integers come as bigint, number or text, and return as bigint", () => {
  for (const n of [41, 41n, "41", "٤١", "4.1e1"]) assert.equal(api.survivor(n, 3), 31n);
  for (const bits of [32n, 53n, 63n, 64n, 128n, 4000n]) {
    for (const n of [2n ** bits - 1n, 2n ** bits, 2n ** bits + 1n]) {
      assert.equal(api.survivor(n, 7n), knuth(n, 7n));
      assert.equal(api.survivor(String(n), "7"), knuth(n, 7n));
    }
  }
  assert.equal(api.survivor(Number.MAX_SAFE_INTEGER, 3), knuth(2n ** 53n - 1n, 3n));
});

test("rules reach every function that takes them", () => {
  for (const rules of [undefined, null, {}, { start: 4 }, { firstOut: 9, reverse: true }]) {
    const played = play(12, 5, rules ?? {});
    assert.deepEqual(api.order(12, 5, rules), Uint32Array.from(played));
    assert.equal(api.survivor(12, 5, rules), BigInt(played[11]));
    assert.equal(api.eliminated(12, 5, 4, rules), BigInt(played[3]));
    assert.equal(api.eliminationRank(12, 5, played[3], rules), 4n);
    assert.equal(play(12, Number(api.leastStep(12, 2, rules)), rules ?? {}).at(-1), 2);
  }
});

test("survivors leaves its argument alone", () => {
  const ns = BigUint64Array.of(2n ** 64n - 1n, 41n, 5n);
  assert.deepEqual(api.survivors(ns, 3), BigUint64Array.of(knuth(ns[0], 3n), 31n, 4n));
  assert.equal(ns[1], 41n);
  structuredClone(ns.buffer, { transfer: [ns.buffer] });
  assert.equal(api.survivors(ns, 3).length, 0);
});

test("survivors takes any array of integers, and wraps none", () => {
  const last = 2n ** 64n - 1n;
  const expected = BigUint64Array.of(31n, 4n, knuth(1000n, 3n), knuth(last, 3n));
  assert.deepEqual(api.survivors([41, 5n, "10^3", last], 3), expected);
  assert.deepEqual(api.survivors(Uint8Array.of(41, 5), 3), expected.slice(0, 2));
  assert.equal(api.survivors([], 3).length, 0);
  for (const [ns, code] of [
    [[5, last + 6n], "over-limit"],
    [Int8Array.of(-1), "negative"],
    [[2.5], "not-whole"],
    [[0], "zero"],
    [Array(2), "wrong-type"],
    [Array(5_000_001), "over-limit"],
  ])
    assert.throws(() => api.survivors(ns, 3), { code, message: /\bns\b/ });
});

/** Neither can be had in a quick test in Node. */
const RARE_CODES = ["search-stopped", "answer-too-long"];

const REFUSED = {
  "wrong-type": () => api.survivor(9, 3, { firstout: 2 }),
  "not-a-number": () => api.survivor("nine", 3),
  ambiguous: () => api.survivor("1.000", 3),
  "not-whole": () => api.survivor(2.5, 3),
  inexact: () => api.survivor(2 ** 53, 3),
  negative: () => api.survivor(-1n, 3),
  zero: () => api.survivor(9, 0),
  "over-limit": () => api.order(10 ** 8, 3),
  "outside-circle": () => api.eliminationRank(9, 3, 10),
  "backward-range": () => api.extremalPoints(3, 9, 1),
  "unknown-name": () => api.play(9, { counts: "squares" }),
  contradiction: () => api.survivor(9, 3, { start: 1, firstOut: 2 }),
  "zero-count": () => api.play(9, { counts: 2, grow: -1 }),
  "wrong-length": () => api.play(9, { counts: 2, held: [1] }),
  "repeated-seat": () => api.leastStepSaving(9, [1, 1]),
  "no-solution": () => api.leastStep(9, 1, { firstOut: 1 }),
  "over-work-cap": () => api.survivor("10^1000000", 10 ** 9),
};

test("a refusal has its code, and the types and the manual list every code", () => {
  for (const [code, call] of Object.entries(REFUSED))
    assert.throws(call, { code, name: code === "wrong-type" ? "TypeError" : "RangeError" });
  const codes = [...Object.keys(REFUSED), ...RARE_CODES].sort();
  const [union] = readFileSync("pkg/josephus.d.ts", "utf8").match(/type RefusalCode =.*?;/s);
  assert.deepEqual(union.match(/(?<=\| ")[\w-]+/g).sort(), codes);
  const table = readFileSync("docs/api.md", "utf8").split("| `code` |")[1].split("\n\n")[0];
  const firstColumn = table.match(/^\| `[^|]*/gm).join();
  assert.deepEqual(firstColumn.match(/[\w-]+/g).sort(), codes);
});

const CALLS = {
  survivor: { n: 9, k: 3 },
  survivorText: { n: 9, k: 3 },
  survivorWith: { name: "euler", n: 9, k: 3 },
  survivors: { ns: BigUint64Array.of(9n), k: 3 },
  eliminated: { n: 9, k: 3, m: 2 },
  eliminationRank: { n: 9, k: 3, seat: 2 },
  order: { n: 9, k: 3 },
  leastStep: { n: 9, seat: 2 },
  startSaving: { n: 9, k: 3, seat: 2 },
  extremalPoints: { k: 3, from: 1, to: 9 },
  fixedPoints: { k: 3, count: 2 },
  fixedPoint: { k: 3, index: 2 },
};
const WRONG_TYPES = [undefined, null, true, {}, [3], Symbol("3"), () => 3];
const WRONG_VALUES = [
  -1,
  -1n,
  -(2n ** 70n),
  2.5,
  NaN,
  Infinity,
  2 ** 53,
  "",
  "x",
  "1.000",
  "9^9^9",
  2n ** 3_400_000n,
];

test("a bad argument is named, in every place, and the module lives on", () => {
  for (const [call, good] of Object.entries(CALLS)) {
    for (const argument of Object.keys(good)) {
      const attempt = (bad) => () =>
        Reflect.get(api, call)(...Object.values({ ...good, [argument]: bad }));
      const message = new RegExp(`^${argument} `);
      const wrongTypes = WRONG_TYPES.filter((bad) => argument !== "ns" || !Array.isArray(bad));
      for (const bad of wrongTypes) assert.throws(attempt(bad), { name: "TypeError", message });
      if (argument === "name" || argument === "ns") continue;
      for (const bad of WRONG_VALUES) assert.throws(attempt(bad), { name: "RangeError", message });
    }
  }
  assert.equal(api.survivor(41, 3), 31n);
});

test("a value just past a word is refused, not wrapped", () => {
  assert.throws(() => api.survivor(41, 2n ** 64n + 3n), /^RangeError: k must be at most 10\^18/);
  assert.throws(() => api.order(2 ** 32 + 5, 2), /^RangeError: n must be at most 10,000,000/);
  assert.throws(() => api.fixedPoints(3, 2n ** 64n), /^RangeError: count must be at most/);
  assert.throws(() => api.survivorWith("gauss", 5, 2), /^RangeError: name must be/);
});

test("bad rules are refused", () => {
  assert.throws(() => api.survivor(9, 3, { firstout: 2 }), /^TypeError: rules/);
  assert.throws(() => api.survivor(9, 3, 2), /^TypeError: rules/);
  assert.throws(() => api.survivor(9, 3, { reverse: "no" }), /^TypeError: reverse/);
  assert.throws(() => api.survivor(9, 3, { start: 10 }), /^RangeError: start/);
  assert.throws(() => api.survivor(9, 3, { start: 1, firstOut: 2 }), /^RangeError: rules/);
});

test("work over the cap is refused with the reason", () => {
  for (const [n, k] of [
    ["10^18", "10^18"],
    ["10^1000000", 1000],
    [10n ** 500_000n, 10 ** 6],
  ]) {
    assert.throws(() => api.survivor(n, k), /^RangeError: n and k .* over the work cap/);
    assert.throws(() => api.survivorWith("knuth", n, k), /over the work cap/);
  }
});

test("a call before init says to call it", async () => {
  const unloaded = await import("../../pkg/josephus.js?unloaded");
  for (const [call, good] of Object.entries(CALLS))
    assert.throws(() => unloaded[call](...Object.values(good)), /call `await init\(\)` first/);
});

test("survivorText gives the digits", () => {
  assert.equal(api.survivorText(8, 5, { firstOut: 3 }), "1");
  assert.equal(api.survivorText("10^300", 7), String(knuth(10n ** 300n, 7n)));
});

test("a long answer survives the trip to JavaScript", () => {
  assert.equal(api.survivor("10^100000", 3) % 10n ** 12n, 556376780842n);
  assert.equal(api.survivor(10n ** 1_000_000n, 1), 10n ** 1_000_000n);
  assert.throws(() => api.survivor(10n ** 1_000_000n + 1n, 1), /n must be at most 10\^1000000/);
});
