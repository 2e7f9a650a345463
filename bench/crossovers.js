// Measures each threshold at which the engine changes method, and the estimates of the work cap.
// A row is a rival's time over the method's, so the threshold belongs where the row passes 1.
import assert from "node:assert/strict";
import { loadProbes } from "./builds.js";
import { figure } from "./report.js";
import { bestTimes, timeOnce } from "./timing.js";

const { probeDivide, probeEstimate, probeOrder, probeWalk, survivor } = await loadProbes();

/** The details of `probeWalk`. */
const [PLAIN, HULL] = [0, 1];
/** Each of these is a whole sweep, so fewer rounds will do. */
const ROUNDS = 2;

/**
 * @param {string} title
 * @param {number[]} settings
 * @param {(setting: number) => number} measure
 */
function printRow(title, settings, measure) {
  const cells = settings.map((setting) => `${setting}: ${figure(measure(setting))}`.padEnd(13));
  console.log(`  ${title.padEnd(24)}${cells.join("").trimEnd()}`);
}

/** @type {(method: () => unknown, rival: () => unknown) => number} */
function gain(method, rival) {
  assert.equal(method(), rival());
  const [ours, theirs] = bestTimes([method, rival], ROUNDS);
  return theirs / ours;
}

/**
 * k changes from walk to walk, or the processor would learn the branches of a short one by heart.
 * @type {(k: number, from: number, to: number, detail: number) => () => bigint}
 */
const walks = (k, from, to, detail) => () => {
  const [start, end] = [from, to].map((a) => BigInt(Math.round(a)));
  let sum = 0n;
  for (let more = 0; more < Math.max(1, 3e6 / k); more++)
    sum += probeWalk(BigInt(k + more), start, end, detail);
  return sum;
};

/** @type {(k: number, from: number, to: number) => number} */
const hullGain = (k, from, to) => gain(walks(k, from, to, HULL), walks(k, from, to, PLAIN));

console.log("START_IN_ROOTS: runs / hull, around a = x·√k");
for (const k of [1e6, 1e10])
  printRow(`k = ${k.toExponential()}`, [4, 8, 16, 32, 64], (x) =>
    hullGain(k, 0.8 * x * Math.sqrt(k), 1.25 * x * Math.sqrt(k)),
  );

console.log("END_DIVISOR: single steps / hull, around a = k²/x");
for (const k of [1e4, 1e6])
  printRow(`k = ${k.toExponential()}`, [200, 400, 800, 1600, 3200], (x) =>
    hullGain(k, (0.8 * k * k) / x, (1.25 * k * k) / x),
  );

console.log(
  "WEDGE_WORK: plain steps / hull, from a = k over x·√k, which is the hull's worst start",
);
for (const k of [1e6, 1e10])
  printRow(`k = ${k.toExponential()}`, [0.5, 1, 2, 4, 8], (x) =>
    hullGain(k, k, k + x * Math.sqrt(k)),
  );

console.log("DETAIL: the engine's / 2^x strides a wedge");
printRow("n = k = 1e+9", [2, 3, 4, 5, 6], (bits) =>
  gain(walks(1e9, 1e6, 1e9, bits), walks(1e9, 1e6, 1e9, HULL)),
);

console.log("The whole gain: the engine's own plain steps / hull, up to n = 10^x");
printRow("k = 1e+8", [8, 10, 12], (digits) => hullGain(1e8, 2e5, 10 ** digits));

console.log("LEAST_RECIPROCAL_BITS: the library's division / by reciprocal, for x bits");
printRow("", [1000, 1500, 2000, 4000, 16_000], (bits) =>
  gain(
    () => probeDivide(bits, 500, true),
    () => probeDivide(bits, 500, false),
  ),
);

console.log("MOST_LAP_K: tree of counts / laps, for k = x");
for (const n of [1e4, 1e7])
  printRow(`n = ${n.toExponential()}`, [2, 16, 64, 128], (k) =>
    gain(
      () => probeOrder(n, BigInt(k), true),
      () => probeOrder(n, BigInt(k), false),
    ),
  );

console.log("The work cap: time / estimate, for the survivor of n = 10^x");
/** @type {[number, number[]][]} */
const problems = [
  [3, [10_000, 100_000, 1_000_000]],
  [4, [10_000, 100_000, 1_000_000]],
  [10, [1000, 10_000, 100_000]],
  [100, [1000, 10_000, 40_000]],
  [1e6, [9, 18, 30]],
  [1e8, [8, 10, 12, 14]],
  [1e11, [7, 9, 11]],
];
for (const [k, sizes] of problems)
  printRow(`k = ${k.toExponential()}`, sizes, (digits) => {
    const n = 10n ** BigInt(digits);
    const times = Array.from({ length: ROUNDS }, () => timeOnce(() => survivor(n, k)).milliseconds);
    return (1e6 * Math.min(...times)) / probeEstimate(digits, BigInt(k));
  });
