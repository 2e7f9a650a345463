// The Josephus problem, with a queue.
const input = require("fs").readFileSync(0, "utf8");
const [n, k] = input.trim().split(/\s+/).map(Number);

const queue = Array.from({ length: n }, (_, i) => i + 1);
while (queue.length > 0) {
  // k - 1 people count, and go to the back.
  for (let count = 1; count < k; count++) {
    queue.push(queue.shift());
  }
  console.log(queue.shift());
}
