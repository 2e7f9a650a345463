// Reports a measurement against its target.
import assert from "node:assert/strict";
import { bestTimes } from "./timing.js";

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
