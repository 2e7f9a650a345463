// The Josephus problem, with a list and an index.
const input = require("fs").readFileSync(0, "utf8");
const [n, k] = input.trim().split(/\s+/).map(Number);

const people = Array.from({ length: n }, (_, i) => i + 1);
let i = 0;
while (people.length > 0) {
  // people[i] says "one", so move k - 1 places.
  i = (i + k - 1) % people.length;
  // The list closes up: i is now the next person.
  console.log(people.splice(i, 1)[0]);
}
