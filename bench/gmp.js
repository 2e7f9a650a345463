// Long survivors against the same jumping method on native GMP, which gmp.py runs and times.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { survivor } from "../pkg/node.js";
import { reportRatio } from "./report.js";
import { LEAST_BATCH_MS, ROUNDS, timeBatch } from "./timing.js";

const BASELINE = fileURLToPath(new URL("gmp.py", import.meta.url));

/**
 * Python times itself, so that neither its start nor its printing counts against it.
 * @param {number} k
 * @param {number} digits
 * @returns {{ seat: string, milliseconds: number }}
 */
function gmpBatch(k, digits) {
  const words = [BASELINE, ...[k, digits, LEAST_BATCH_MS].map(String)];
  return JSON.parse(execFileSync("gmp-python", words, { encoding: "utf8", maxBuffer: Infinity }));
}

for (const [k, digits] of [
  [3, 100_000],
  [3, 1_000_000],
  [4, 1_000_000],
  [10, 300_000],
]) {
  const n = 10n ** BigInt(digits);
  const seat = survivor(n, k);
  let [ours, baseline] = [Infinity, Infinity];
  for (let round = 0; round < ROUNDS; round++) {
    const milliseconds = timeBatch(() => survivor(n, k));
    const gmp = gmpBatch(k, digits);
    assert.ok(BigInt(gmp.seat) === seat, `GMP gives another seat for k = ${k}, n = 10^${digits}`);
    [ours, baseline] = [Math.min(ours, milliseconds), Math.min(baseline, gmp.milliseconds)];
  }
  reportRatio(`k = ${k}, n = 10^${digits} / jumping on native GMP`, ours, baseline, 1, 2);
}
