// The challenge's rules as the page gets them, from the 32-bit module, and its stored progress.
import assert from "node:assert/strict";
import { beforeEach, test } from "node:test";
import * as wasm from "#wasm";
import { load, replace, save, storageKey } from "../../www/features/challenge/storage.ts";
import { say } from "../../www/i18n/catalogue.ts";
import "../support/in-node.js";
import { play } from "../support/oracle.js";

const lastOf = ({ n, k }) => play(n, k).at(-1);
const missOf = (round) => (lastOf(round) % round.n) + 1;

function playThrough(course, choose, most = 99) {
  const rounds = [];
  for (let round; (round = wasm.courseStanding(course).round) && rounds.length < most;) {
    const played = wasm.playRound(course, choose(round));
    assert.deepEqual([...played.leavers, played.last], play(round.n, round.k));
    rounds.push(round);
    course = played.course;
  }
  return rounds;
}

let stored;
beforeEach(() => {
  stored = new Map();
  Object.defineProperty(globalThis, "localStorage", {
    configurable: true,
    value: { getItem: (key) => stored.get(key) ?? null, setItem: stored.set.bind(stored) },
  });
});

test("a player who knows ends in 17 rounds, whatever the seed", () => {
  for (const seed of [0, 12345, 2 ** 32 - 1]) {
    const rounds = playThrough(wasm.newLevels(seed), lastOf);
    assert.equal(rounds.length, 17);
    assert.deepEqual(rounds.at(-1), { n: 41, k: 3, clue: { n: 40, k: 3, last: 28 } });
  }
});

test("a set keeps its circles in every release", () => {
  const sizes = (set) => playThrough(wasm.newHomework(set), () => 1).map(({ n }) => n);
  assert.deepEqual(sizes(2026), [6, 4, 8, 9, 10, 23, 36, 125, 9, 10]);
  assert.deepEqual(sizes(999_999_999), [6, 4, 8, 9, 10, 21, 45, 119, 7, 8]);
});

test("every circle has a hint about that very circle, with words for each picture", () => {
  const courses = [1, 2, 3, 4, 5, 6].map((level) => wasm.openLevel(wasm.newLevels(1), level));
  courses.push(...[0, 1, 2026].map(wasm.newHomework));
  for (const round of courses.flatMap((course) => playThrough(course, missOf, 70))) {
    const hint = wasm.roundHint(round);
    const proof = new wasm.Proof({ name: hint.proof, n: BigInt(round.n), k: BigInt(round.k) });
    const beats = hint.beats.map((key) => proof.script().beats.find((beat) => beat.key === key));
    const { n, seat } = beats.at(-1);
    assert.deepEqual([Number(n), Number(seat)], [round.n, lastOf(round)], hint.beats.join());
    for (const beat of beats) assert.doesNotMatch(say(`challenge-hint-${beat.key}`, beat), /[{=]/);
    proof.free();
  }
});

test("progress of version 1 opens", () => {
  const seen = '[{"n":8,"k":2},{"n":9,"k":2}]';
  const levels = `{"seed":7,"rounds":9,"level":3,"reached":4,"streak":1,"misses":2,"seen":${seen}}`;
  stored.set("josephus.challenge", `{"version":1,"course":{"levels":${levels}}}`);
  const homework = '{"version":1,"course":{"homework":{"set":2026,"seats":[5,1]}}}';
  stored.set("josephus.challenge.set.2026", homework);
  const before = new Map(stored);

  const { round, rung, dots } = wasm.courseStanding(load(storageKey()));
  assert.deepEqual([round.n, rung.level, rung.reached, rung.streak, dots.length], [10, 3, 4, 1, 2]);
  assert.equal(wasm.courseStanding(load(storageKey(2026))).round.n, 8);
  save(wasm.openLevel(load(storageKey()), 3));
  save(wasm.openLevel(load(storageKey(2026)), 3));
  assert.deepEqual(stored, before);
});

test("what is damaged, or from a later release, stays until they start again", () => {
  const entry = (version, homework) => JSON.stringify({ version, course: { homework } });
  const texts = (set) => [
    "{",
    "null",
    '{"version":1}',
    entry(2, { set, seats: [] }),
    entry(1, { set, seats: [999] }),
    entry(1, { set, seats: [-1] }),
    entry(1, { set: set + 1, seats: [] }),
  ];
  for (const set of texts(0).keys()) {
    const [key, text, course] = [storageKey(set), texts(set)[set], wasm.newHomework(set)];
    stored.set(key, text);
    assert.equal(load(key), undefined);
    assert.deepEqual([save(course), stored.get(key), load(key)], [false, text, course]);
    assert.deepEqual([replace(course), stored.get(key)], [true, entry(1, course.homework)]);
  }
});
