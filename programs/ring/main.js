// The Josephus problem, with a linked ring.
class Node {
  constructor(seat) {
    this.seat = seat;
    this.next = null;
  }
}

const input = require("fs").readFileSync(0, "utf8");
const [n, k] = input.trim().split(/\s+/).map(Number);

const head = new Node(1);
let prev = head;
for (let seat = 2; seat <= n; seat++) {
  prev.next = new Node(seat);
  prev = prev.next;
}
prev.next = head;

// prev stays one node behind whoever counts next.
while (prev.next !== prev) {
  for (let count = 1; count < k; count++) {
    prev = prev.next;
  }
  const leaver = prev.next;
  prev.next = leaver.next;
  console.log(leaver.seat);
}
console.log(prev.seat);
