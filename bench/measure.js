// Timing and reporting, shared by the benchmarks.
import assert from "node:assert/strict";

const ROUNDS = 5;
const LEAST_BATCH_MS = 150;

/**
 * @param {() => unknown} work
 * @returns {number} milliseconds a call, over a batch
 */
function timeBatch(work) {
  const start = performance.now();
  let calls = 0;
  do {
    work();
    calls += 1;
  } while (performance.now() - start < LEAST_BATCH_MS);
  return (performance.now() - start) / calls;
}

/**
 * Each side's best batch. The sides take turns, so that both meet the same noise.
 * @param {(() => unknown)[]} sides
 * @returns {number[]} milliseconds
 */
export function bestTimes(sides) {
  const rounds = Array.from({ length: ROUNDS }, () => sides.map(timeBatch));
  return sides.map((_, side) => Math.min(...rounds.map((round) => round[side])));
}

/** @param {number} value */
export const figure = (value) => value.toLocaleString("en", { maximumSignificantDigits: 3 });

/**
 * @param {string} work
 * @param {string} result
 * @param {string} target
 * @param {boolean} met
 */
export function report(work, result, target, met) {
  console.log(`${work.padEnd(52)}${result.padEnd(38)}${target}: ${met ? "met" : "MISSED"}`);
}

/**
 * Checks that both sides agree, then reports how much faster ours is.
 * @param {string} work
 * @param {() => unknown} ours
 * @param {() => unknown} baseline
 * @param {number} reach
 * @param {number} aim
 */
export function compare(work, ours, baseline, reach, aim) {
  assert.deepEqual(ours(), baseline(), work);
  const [fast, slow] = bestTimes([ours, baseline]);
  const ratio = slow / fast;
  const target = `aim ${aim}× ${ratio >= aim ? "met" : "missed"}; reach ${reach}×`;
  report(
    work,
    `${figure(ratio)}× (${figure(fast)} ms, ${figure(slow)} ms)`,
    target,
    ratio >= reach,
  );
}
