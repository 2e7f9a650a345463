// What the engine tells the page about a game's settings.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { checkGame, initSync } from "#wasm";

initSync({ module: readFileSync("target/page/josephus_bg.wasm") });

const check = (keys) => checkGame({ k: 3n, ...keys });
const RHYME = ["eeny", "meeny", "miny", "moe"];

test("it knows the paper's game, and the k that a rhyme or a lone count stands for", () => {
  const cases = [
    [{}, true, undefined],
    [{ grow: 0n, lives: 1 }, true, undefined],
    [{ rhyme: RHYME }, true, 4n],
    [{ counts: [10n ** 18n] }, true, 10n ** 18n],
    [{ counts: [5n], grow: 1n }, false, 5n],
    [{ counts: [-5n] }, false, undefined],
    [{ counts: [5n, 5n] }, false, undefined],
    [{ counts: "primes" }, false, undefined],
    [{ held: [1n] }, false, undefined],
    [{ lives: 2 }, false, undefined],
  ];
  for (const [keys, isPapersGame, impliedK] of cases)
    assert.deepEqual(check(keys), { isPapersGame, impliedK, conflicts: [] });
});

test("it names the keys that cannot hold together", () => {
  const contradiction = (first, second) => ({ code: "game-contradiction", first, second });
  const cases = [
    [{ counts: "opposite", lives: 2 }, contradiction("counts", "lives")],
    [{ counts: "primes", grow: 1n }, contradiction("counts", "grow")],
    [{ counts: [2n, 3n], held: [1n] }, contradiction("counts", "held")],
    [{ grow: 1n, held: [1n] }, contradiction("grow", "held")],
    [{ rhyme: RHYME, counts: [4n] }, contradiction("counts", "rhyme")],
    [{ rhyme: RHYME, held: [1n] }, contradiction("rhyme", "held")],
    [{ grow: -1n }, { code: "game-reaches-zero", turn: 4n }],
    [{ held: [1n], lives: 2, firstOut: "1" }, { code: "game-no-first-out" }],
    [{ start: "1", firstOut: "1" }, { code: "refusal-start-and-first-out" }],
    [{ start: "0" }, { code: "seat-below-first", key: "start" }],
    [
      { n: "2^3", firstOut: "9" },
      { code: "seat-not-in-circle", key: "firstOut" },
    ],
    [
      { n: "8", start: "8", zero: true },
      { code: "seat-not-in-circle", key: "start" },
    ],
  ];
  for (const [keys, conflict] of cases) {
    assert.deepEqual(check(keys).conflicts, [conflict]);
  }
});

test("it passes the seats at both ends, and any seat while n is too long to work out", () => {
  const cases = [
    { n: "8", start: "8" },
    { n: "8", firstOut: "0", zero: true },
    { n: "10^999999", start: "10^30" },
  ];
  for (const keys of cases) assert.deepEqual(check(keys).conflicts, []);
});

test("the turn in which a count is 0 is that of plain adding", () => {
  for (const count of [-12n, -7n, -1n, 1n, 6n, 12n]) {
    for (let grow = -13n; grow <= 13n; grow++) {
      const counts = Array.from({ length: 20 }, (_, turn) => count + BigInt(turn) * grow);
      const [conflict] = check({ counts: [count], grow }).conflicts;
      assert.equal(Number(conflict?.turn ?? 0), counts.indexOf(0n) + 1);
    }
  }
});
