// Programs as students write them, each with the causes that the check should name. They share no
// code with the product.

const seatsOf = (n, first = 1) => Array.from({ length: n }, (_, index) => first + index);

function withIndex(people, start, nextIndex) {
  const printed = [];
  for (let i = start; people.length > 0;) {
    i = nextIndex(i, people.length, printed.length);
    printed.push(...people.splice(i, 1));
  }
  return printed;
}

function withQueue(queue, passes) {
  const printed = [];
  while (queue.length > 0) {
    for (let pass = 0; pass < passes(printed.length); pass++) queue.push(queue.shift());
    printed.push(queue.shift());
  }
  return printed;
}

const right = (n, k) => withQueue(seatsOf(n), () => k - 1);

export const BUGGY_PROGRAMS = {
  "from-zero": (n, k) => withQueue(seatsOf(n, 0), () => k - 1),
  passes: (n, k) => withQueue(seatsOf(n), () => k),
  "from-zero passes": (n, k) => withQueue(seatsOf(n, 0), () => k),
  "start-leaves": (n, k) => withQueue(seatsOf(n), (turn) => (turn ? k - 1 : 0)),
  "other-start": (n, k) => withIndex(seatsOf(n), 1, (i, size) => (i + k - 1) % size),
  "other-way": (n, k) => withQueue([1, ...seatsOf(n - 1, 2).reverse()], () => k - 1),
  "other-way other-start": (n, k) => withQueue(seatsOf(n).reverse(), () => k - 1),
  turns: (n, k) => seatsOf(n).map((seat) => right(n, k).indexOf(seat) + 1),
  "other-count": (n, k) => withQueue(seatsOf(n), () => k - 2),
  "other-size": (n, k) => right(n - 1, k),
  "other-size other-count": () => right(7, 2),
  "moves-on": (n, k) => withQueue(seatsOf(n), (turn) => (turn ? k : k - 1)),
  "leaver-counts": (n, k) => withQueue(seatsOf(n), (turn) => (turn ? k - 2 : k - 1)),
  "last-as-zero": (n, k) => withIndex(seatsOf(n, 0), 1, (i, size) => (i + k - 1) % size),
  "restarts-at-head": (n, k) => withIndex(seatsOf(n), 0, (_, size) => (k - 1) % size),
  "resets-index": (n, k) =>
    withIndex(seatsOf(n), 0, (i, size) => (i + k - 1 < size ? i + k - 1 : 0)),
  "stops-early"(n, k) {
    const leavers = right(n, k).slice(0, n - k + 1);
    return [...leavers, ...seatsOf(n).filter((seat) => !leavers.includes(seat))];
  },
  "removes-in-for-each"(n, k) {
    const [people, printed] = [seatsOf(n), []];
    for (let count = 0; people.length > 0;) {
      for (const person of people) {
        if (++count % k === 0) printed.push(...people.splice(people.indexOf(person), 1));
      }
    }
    return printed;
  },
  "counts-empty-seats"(n, k) {
    const printed = [];
    for (let at = -1; printed.length < n; printed.push(at + 1)) {
      at = (at + k) % n;
      while (printed.includes(at + 1)) at = (at + 1) % n;
    }
    return printed;
  },
  "prints-index"(n, k) {
    let i = 0;
    return seatsOf(n).map((gone) => (i = (i + k - 1) % (n + 1 - gone)));
  },
};
