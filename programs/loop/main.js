// The Josephus problem, with a loop and %.
const input = require("fs").readFileSync(0, "utf8");
const [n, k] = input.trim().split(/\s+/).map(Number);

// j is the last of i people, numbered from 0.
let j = 0;
for (let i = 2; i <= n; i++) {
  // One more person moves the survivor k places.
  j = (j + k) % i;
}
// Seats are numbered from 1.
console.log(j + 1);
