// The walk along the hull against plain steps, through the public JavaScript API.
import assert from "node:assert/strict";
import { survivor } from "../pkg/node.js";
import { loadPlainRelease, PLAIN_RELEASE } from "./builds.js";
import { oneByOne } from "./grid.js";
import { peakMemory } from "./memory.js";
import { compare, figure, report, reportRatio } from "./report.js";
import { bestTimes, timeOnce } from "./timing.js";

/** Two runs of the same code differ by about this much. */
const NO_SLOWER = 0.95;

const plain = await loadPlainRelease();
const against = `plain steps of ${PLAIN_RELEASE}`;

for (const [nDigits, kDigits, reach, aim] of [
  [10, 10, 20, 50],
  [12, 8, 8, 20],
]) {
  const [n, k] = [10 ** nDigits, 10 ** kDigits];
  // Plain steps take seconds, which is a long enough batch.
  const slow = timeOnce(() => plain.survivor(n, k));
  assert.equal(survivor(n, k), slow.result);
  const [fast] = bestTimes([() => survivor(n, k)]);
  const work = `n = 10^${nDigits}, k = 10^${kDigits} / ${against}`;
  reportRatio(work, fast, slow.milliseconds, reach, aim);
}

compare(`the grid / ${against}`, oneByOne(survivor), oneByOne(plain.survivor), NO_SLOWER, 1);
compare(
  `n = 10^18, k = 10^6 / ${against}`,
  () => survivor(10n ** 18n, 1e6),
  () => plain.survivor(10n ** 18n, 1e6),
  NO_SLOWER,
  1,
);

const [short] = bestTimes([() => survivor(1e10, 1e10)]);
let long = 0;
const memory = await peakMemory((engine) => {
  long = timeOnce(() => engine.survivor(1e13, 1e13)).milliseconds;
});
const times = `${figure(long / short)}× (${figure(short)} ms, ${figure(long)} ms)`;
report("n = k, 10^10 to 10^13: time", times, "about 100×, at most 130×", long <= 130 * short);
report("n = k = 10^13: memory", `${figure(memory)} MB`, "under 64 MB", memory < 64);
