// The Josephus problem, by recursion.

/** The last of n people, numbered from 0. */
function survivor(n, k) {
  if (n === 1) {
    return 0;
  }
  // One leaves. Number the rest from 0 again.
  const j = survivor(n - 1, k);
  // The new 0 is k places on from the old.
  return (j + k) % n;
}

const input = require("fs").readFileSync(0, "utf8");
const [n, k] = input.trim().split(/\s+/).map(Number);
// Seats are numbered from 1.
console.log(survivor(n, k) + 1);
