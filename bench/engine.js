// The engine's speed and memory, through the public JavaScript API.
import { order, survivor, survivors, survivorWith } from "../pkg/node.js";
import { fenwickOrder, knuthLoop, lapOrder, sweep } from "./baselines.js";
import { gridKs, gridNs, oneByOne } from "./grid.js";
import { MEGABYTE, peakMemory } from "./memory.js";
import { compare, figure, report } from "./report.js";
import { bestTimes } from "./timing.js";

const extremal = oneByOne((n, k) => survivorWith("extremal", n, k));
const batch = BigUint64Array.from(gridNs, BigInt);

compare("survivor on the grid / Extremal", oneByOne(survivor), extremal, 3, 5);
compare(
  "survivors on the grid / one-pass sweep",
  () => gridKs.map((k) => survivors(batch, k)),
  () => gridKs.map((k) => sweep(gridNs, k)),
  1.5,
  3,
  (rows) => rows.map((row) => Array.from(row, String)),
);

for (const [k, digits, reach, aim] of [
  [3, 30_000, 100, 300],
  [10, 10_000, 20, 60],
  [1000, 1000, 3, 15],
]) {
  const n = 10n ** BigInt(digits);
  compare(
    `k = ${k}, n = 10^${digits} / BigInt loop`,
    () => survivor(n, k),
    () => knuthLoop(n, BigInt(k)),
    reach,
    aim,
  );
}

for (const k of [1000, 1e9]) {
  compare(
    `order, n = 10^6, k = ${k} / Fenwick tree`,
    () => order(1e6, k),
    () => fenwickOrder(1e6, k),
    2,
    5,
  );
}

for (const k of [2, 3]) {
  compare(
    `order, n = 10^7, k = ${k} / closing up each lap`,
    () => order(1e7, k),
    () => lapOrder(1e7, k),
    1,
    1,
  );
}

const sizes = [10n ** 100_000n, 10n ** 1_000_000n];
const [short, long] = bestTimes(sizes.map((n) => () => survivor(n, 3)));
const times = `${figure(long / short)}× (${figure(short)} ms, ${figure(long)} ms)`;
report("k = 3, 10^5 to 10^6 digits: time", times, "at most 25×", long <= 25 * short);

const [small, large] = await Promise.all(
  sizes.map((n) => peakMemory((engine) => engine.survivor(n, 3))),
);
const memories = `${figure(large / small)}× (${figure(small)} MB, ${figure(large)} MB)`;
report(
  "k = 3, 10^5 to 10^6 digits: memory",
  memories,
  "at most 12× and 256 MB",
  large <= Math.min(12 * small, 256),
);

for (const k of [3, 1000]) {
  const memory = (await peakMemory((engine) => engine.order(1e7, k))) + 4e7 / MEGABYTE;
  const work = `order, n = 10^7, k = ${k}: memory, with the result`;
  report(work, `${figure(memory)} MB`, "at most 256 MB", memory <= 256);
}

/** @type {[string, string][]} */
const hopeless = [
  ["10^18", "10^18"],
  ["10^1000000", "10^6"],
  ["9".repeat(1e6), "1000"],
];
const refusals = hopeless.map(([n, k]) => () => {
  try {
    survivor(n, k);
  } catch {
    return;
  }
  throw new Error(`k = ${k} was not refused`);
});
const slowest = Math.max(...bestTimes(refusals));
report(
  "slowest refusal over the work cap",
  `${figure(slowest)} ms`,
  "at most 100 ms",
  slowest <= 100,
);
