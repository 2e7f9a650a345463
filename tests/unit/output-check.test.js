// The check of a student's output, through the page's module.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { checkOutput } from "#wasm";
import { BUGGY_PROGRAMS } from "../support/buggy-programs.js";
import "../support/in-node.js";
import { play, randomSource } from "../support/oracle.js";

const BUDGET = { units: 6e10, report() {} };

function check(text, n, k, rules = {}) {
  const { seats, verdict } = checkOutput(BUDGET, {
    text,
    n: String(n),
    k: BigInt(k),
    rules: { reverse: false, fromZero: false, remain: 1, ...rules },
    skips: false,
    asTurns: false,
  });
  const { explanations = [], firstWrong = null, key: doubt } = verdict.detail;
  const notRight = explanations.length > 0 ? "explained" : "wrong";
  return {
    verdict: verdict.kind === "not-right" ? notRight : verdict.kind,
    firstWrong,
    doubt,
    seats: seats.map(Number),
    causes: explanations.map(({ causes }) => causes.map((it) => it.slip ?? it.key).join(" ")),
  };
}

const OUR_NAMES = {
  "zero-based": "from-zero",
  "k-passes": "passes",
  "zero-based-k-passes": "from-zero passes",
  "first-leaves-first": "start-leaves",
  "start-at-2": "other-start",
  "rank-per-seat": "turns",
  "hard-coded-k3": "other-count",
  "skips-after-removal": "moves-on",
  "restart-from-head": "restarts-at-head",
};

test("each sample output gets its verdict, its cause and its first wrong place", () => {
  const rows = readFileSync("tests/data/program-outputs.jsonl", "utf8").trim().split("\n");
  for (const row of rows.map((line) => JSON.parse(line))) {
    const { verdict, firstWrong, causes } = check(row.text, row.n, row.k);
    if (row.mayBeUnread && verdict === "unread") continue;
    assert.deepEqual(
      [verdict, firstWrong, causes[0] ?? null],
      [row.verdict, row.firstWrong, OUR_NAMES[row.cause] ?? row.cause],
      row.text,
    );
  }
});

const lines = (seats, line) => seats.map(line).join("\n");
const thenLast = (leavers, last) => (seats) => leavers(seats.slice(0, -1)) + last(seats.at(-1));

/** Ways to print a whole order that must be read. */
const LAYOUTS = [
  ...[" ", "\n", "\r\n", ",", ", ", "，", "、", "\t", " -> ", "-", ".", " | ", ";\n"].map(
    (between) => (seats) => seats.join(between),
  ),
  (seats) => `[${seats.map((seat) => `'${seat}'`).join(", ")}]`,
  (seats) => `deque([${seats.join(", ")}])`,
  (seats) => seats.map((seat, at) => `${seat}${at % 5 === 4 ? "\n" : "\t"}`).join(""),
  (seats) => seats.map((seat) => `${seat}号`).join(" "),
  (seats) => seats.join(" ").replace(/\d/g, (digit) => "０１２３４５６７８９"[digit]),
  (seats) => `${seats.join(" ")}\nSurvivor: ${seats.at(-1)}`,
  (seats) => `Case #1: ${seats.join(" ")}`,
  (seats) => `${seats.join(" ")} \nProcess finished with exit code 0`,
  (seats) => `${seats.join(" ")}\nTime: 3 ms`,
  (seats) => `/usr/bin/python3.11 /home/ana/main.py\n${seats.join(" ")}`,
  (seats) => `${seats.join(" ")}\n---\nProcess exited after 2.3 seconds\nPress any key . . .`,
  (seats) => `${seats.join(" ")} Segmentation fault (core dumped)`,
  (seats) => lines(seats, (seat) => `Soldier ${seat} is out.`),
  (seats) => lines(seats, (seat, at) => `${at + 1}. ${seat}`),
  (seats) => lines(seats, (seat, at) => `Step ${at}: removed ${seat}, ${seats.length - at} left`),
  (seats) => lines(seats, (seat, at) => `${["Ana", "Bo", "Cy"][at % 3]} (${seat}) leaves`),
  (seats, n, k) => `${n} ${k}\n${seats.join("\n")}`,
  (seats, n, k) => `${n}\n${k}\n${seats.join("\n")}`,
  (seats, n, k) => `n=${n}, k=${k}: ${seats.join(" ")}`,
  (seats, n, k) => `Step? ${k}\nPeople? ${n}\nOrder for ${n} people: ${seats.join(" ")}`,
  (seats, n, k) =>
    `ana@lab2:~/hw3$ python3 ring.py\n${n} ${k}\n${seats.join(" ")}\nana@lab2:~/hw3$`,
  (seats, n) => `PS C:\\cs101> java Main\nCircle: ${play(n, 1).join(" ")}\nOut: ${seats.join(" ")}`,
  thenLast(
    (leavers) => leavers.join(" "),
    (last) => ` Winner: ${last}`,
  ),
  thenLast(
    (leavers) => lines(leavers, (seat, at) => `Tour ${at + 1} : ${seat} sort`),
    (last) => `\nLe survivant est ${last}`,
  ),
  (seats) => `Survivor: ${seats.at(-1)}\nOrder: ${seats.slice(0, -1).join(", ")}`,
];

/** Ways that may be left unread. */
const HARD_LAYOUTS = [
  (seats) => seats.join(""),
  (seats) => seats.join(" -"),
  (seats) => seats.map((seat) => `${seat}.0`).join(" "),
  (seats) => seats.map((seat, at) => `(${at + 1}, ${seat})`).join(" "),
  (seats) => seats.map((seat, at) => `${at + 1} ${seat}`).join(" "),
  (seats) => lines(seats, (seat, at) => `${seat} out, left: ${seats.slice(at + 1).join(" ")}`),
  (seats) => lines(seats, (_, at) => `[${seats.slice(at).sort((a, b) => a - b)}]`),
  (seats) => lines(seats, (seat, at) => `${seats.at(at - 1)} kills ${seat}`),
  (seats) => `Test 2\n${seats.join(" ")}`,
  (seats) => `99\n${seats.join("\n")}`,
  (seats) => `${seats.at(-1)}\n${seats.slice(0, -1).join(" ")}`,
  (seats) => `${seats.slice(0, -1).join(" ")}\nComparisons: 250`,
  (seats) => `${seats.join(" ")}\n${seats.join(" ")}`,
  (seats) => `${seats.join(" ")} ${seats.at(-1)}`,
];

const GAMES = [5, 6, 7, 10, 13, 41].flatMap((n) => [1, 2, 3, 4, n, n + 2].map((k) => [n, k]));

test("a right order is right in every layout, and never wrong in a hard one", () => {
  for (const [n, k] of GAMES) {
    for (const layout of [...LAYOUTS, ...HARD_LAYOUTS]) {
      const text = layout(play(n, k), n, k);
      // With k = 1 the seats themselves look like a counter.
      const allowed = LAYOUTS.includes(layout) && k > 1 ? /right/ : /right|unread/;
      assert.match(check(text, n, k).verdict, allowed, `${n} ${k}\n${text}`);
    }
  }
});

test("two swapped seats are never right, and the first of them is marked", () => {
  const random = randomSource(22);
  for (const [n, k] of GAMES.filter(([, k]) => k > 1)) {
    for (const layout of [...LAYOUTS, ...HARD_LAYOUTS]) {
      const [seats, at] = [play(n, k), random(n - 1)];
      seats.splice(at, 2, seats[at + 1], seats[at]);
      const text = layout(seats, n, k);
      const { verdict, firstWrong } = check(text, n, k);
      assert.notEqual(verdict, "right", text);
      if (LAYOUTS.includes(layout)) assert.equal(firstWrong, at + 1, `${n} ${k}\n${text}`);
    }
  }
});

test("each buggy program is explained by its own cause", () => {
  for (const [cause, program] of Object.entries(BUGGY_PROGRAMS)) {
    for (const [n, k] of [
      [19, 6],
      [24, 9],
      [300, 14],
    ]) {
      const seats = program(n, k);
      const firstWrong = 1 + seats.findIndex((seat, at) => seat !== play(n, k)[at]);
      const found = check(`${n} ${k}\n${seats.join(" ")}`, n, k);
      assert.deepEqual(found, { ...found, firstWrong, seats, causes: [cause] });
    }
  }
});

test("outputs for 7 people and every third, whose order is 3 6 2 7 5 1 4", () => {
  const outputs = [
    ["3 6 2 7 5 1", "right"],
    ["J(7, 3) = 4", "right"],
    ["7 3\n4", "right"],
    ["Survivor: 4 (n = 7, k = 3)", "right"],
    ["People: 1 2 3 4 5 6 7\nSurvivor: 4", "right"],
    ["3 6 2 7 5\nSurvivors: 1 4", "right"],
    ["3", "explained", 1],
    ["Survivor: 99", "wrong", 1],
    ["3 6 2 7 5 1\nSurvivor: 5", "wrong", 7],
    ["3 6 2 7 5 1 4\nSurvivor: 5", "wrong", 8],
    ["3 6 2 7 5 1\nThis time the survivor is 5", "wrong", 7],
    ["3 6 18446744073709551615", "unread"],
    ["3 6 2 7 5 1 4 0", "wrong", 8],
    ["3 6 2 7 5 1 -4", "wrong", 7],
    ["3 3 6 2 7 5 1", "wrong", 2],
    ["Out: 3\nOut: 3\nOut: 6\nOut: 2\nOut: 7\nOut: 5\nOut: 1", "wrong", 2],
    ["3 6 2\nIndexError: line 7", "wrong", 4],
    ["3 6 2 7 5\nSurvivor: 1", "unread"],
    ["The last two are 1 and 4", "unread"],
    ["Error on line 4", "unread"],
    ["<script>alert()</script>", "unread"],
  ];
  for (const [text, verdict, firstWrong = null] of outputs) {
    const found = check(text, 7, 3);
    assert.deepEqual([found.verdict, found.firstWrong], [verdict, firstWrong], text);
  }
});

test("the smallest circles, whose seats look like the input", () => {
  for (const n of [1, 2, 3, 4]) {
    for (const k of [1, 2, 3, 4]) {
      const order = play(n, k);
      for (const seats of [order.join(" "), String(order.at(-1))]) {
        for (const text of [seats, `${n} ${k}\n${seats}`, `n: ${n}\nk: ${k}\nOutput: ${seats}`])
          assert.match(check(text, n, k).verdict, text === seats ? /right/ : /right|unread/, text);
      }
    }
  }
});

test("the page's own rules and games decide what is right", () => {
  assert.equal(check("2 5 1 6 4 0 3", 7, 3, { fromZero: true }).verdict, "right");
  assert.deepEqual(check("3 6 2 7 5 1 4", 7, 3, { fromZero: true }).causes, ["from-one"]);
  assert.equal(check("16 31", 41, 3, { remain: 2 }).verdict, "right");
  const turned = play(9, 4, { firstOut: 5, reverse: true }).join(" ");
  assert.equal(check(turned, 9, 4, { firstOut: "5", reverse: true }).verdict, "right");
  const game = { counts: [20n], grow: 0n, held: [3n, 1n, 7n, 2n, 4n, 8n, 4n], lives: 1 };
  assert.equal(check("6 1 4 7 2 3 5", 7, 20, { game }).verdict, "right");
  assert.equal(check("6 1 4 7 3 2 5", 7, 20, { game }).firstWrong, 5);
});

test("another n and k in the output are pointed out", () => {
  assert.equal(check("7 4\n4 1 6 5 7 3 2", 41, 3).doubt, "other-input");
  assert.deepEqual(check("4 7 3 1 6 2 5", 41, 3).causes, ["other-size other-start"]);
});

test("large circles and long texts", () => {
  assert.equal(check(play(10_000, 3).join("\n"), 10_000, 3).verdict, "right");
  assert.equal(check("637798", 1_000_000, 3).verdict, "right");
  assert.equal(check("637797", 1_000_000, 3).causes[0], "from-zero");
  assert.equal(check("3 6 9", 1_000_000, 3).doubt, "only-survivor");
  assert.equal(check("4", "10^30", 3).doubt, "too-large");
  assert.equal(check("4".padEnd(200_000), 7, 3).verdict, "right");
  assert.equal(check("4".padEnd(200_001), 7, 3).doubt, "too-long");
});
