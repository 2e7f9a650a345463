// The paper's grid of problems.

export const gridNs = Array.from({ length: 501 }, (_, index) => 50_000 + 100 * index);
export const gridKs = Array.from({ length: 96 }, (_, index) => 50 + 10 * index);

/** @param {(n: number, k: number) => bigint} solve */
export const oneByOne = (solve) => () =>
  gridKs.map((k) => BigUint64Array.from(gridNs, (n) => solve(n, k)));
