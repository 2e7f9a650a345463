// Times pieces of work against each other, in Node or in a browser.

export const ROUNDS = 5;
export const LEAST_BATCH_MS = 150;

/**
 * @param {() => unknown} work
 * @returns {number} milliseconds a call, over a batch
 */
export function timeBatch(work) {
  const start = performance.now();
  let calls = 0;
  do {
    work();
    calls += 1;
  } while (performance.now() - start < LEAST_BATCH_MS);
  return (performance.now() - start) / calls;
}

/**
 * @template Result
 * @param {() => Result} work
 */
export function timeOnce(work) {
  const start = performance.now();
  const result = work();
  return { result, milliseconds: performance.now() - start };
}

/**
 * Each side's best batch. The sides take turns, so that both meet the same noise.
 * @param {(() => unknown)[]} sides
 * @returns {number[]} milliseconds
 */
export function bestTimes(sides, roundCount = ROUNDS) {
  const rounds = Array.from({ length: roundCount }, () => sides.map(timeBatch));
  return sides.map((_, side) => Math.min(...rounds.map((round) => round[side])));
}
