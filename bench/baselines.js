// What a careful JavaScript programmer would write without this project.

/**
 * @param {bigint} n
 * @param {bigint} k
 */
export function knuthLoop(n, k) {
  const q = k - 1n;
  const bound = q * n;
  // Knuth's D, less 1, saves an addition a step.
  let term = 0n;
  while (term < bound) term += term / q + 1n;
  return k * n - term;
}

/**
 * J_k of each n in one pass, which skips from one wrap of the count to the next.
 * @param {number[]} ns in ascending order, with k·n below 2^31, since 32-bit division is the fastest
 * @param {number} k at least 2
 * @returns {ArrayLike<number | bigint>}
 */
export function sweep(ns, k) {
  const q = k - 1;
  const seats = new Float64Array(ns.length);
  let term = 0;
  for (let index = 0; index < ns.length; index++) {
    const n = ns[index];
    while (term < q * n) term += ((term / q) | 0) + 1;
    seats[index] = k * n - term;
  }
  return seats;
}

/**
 * @param {number} n
 * @param {number} k
 */
export function fenwickOrder(n, k) {
  const size = 2 ** Math.ceil(Math.log2(n + 1));
  const tree = new Int32Array(size + 1);
  for (let index = 1; index <= size; index++) tree[index] = index & -index;
  const seats = new Uint32Array(n);
  let place = 0;
  for (let remaining = n; remaining > 0; remaining--) {
    place = (place + k - 1) % remaining;
    let seat = 0;
    let wanted = place;
    // One descent both finds the seat and removes it.
    for (let stride = size >> 1; stride > 0; stride >>= 1) {
      const count = tree[seat + stride];
      if (count <= wanted) {
        seat += stride;
        wanted -= count;
      } else {
        tree[seat + stride] = count - 1;
      }
    }
    seats[n - remaining] = seat + 1;
  }
  return seats;
}

/**
 * For a small k: each lap sends out every k-th, and closes the others up in place.
 * @param {number} n
 * @param {number} k
 */
export function lapOrder(n, k) {
  const circle = new Uint32Array(n);
  for (let place = 0; place < n; place++) circle[place] = place + 1;
  const seats = new Uint32Array(n);
  let left = 0;
  let count = 0;
  while (left < n) {
    const size = n - left;
    let kept = 0;
    for (let place = 0; place < size; place++) {
      if (++count === k) {
        seats[left++] = circle[place];
        count = 0;
      } else {
        circle[kept++] = circle[place];
      }
    }
  }
  return seats;
}

/**
 * A game with changing counts, on the same tree.
 * @param {number} n
 * @param {Int32Array} counts a list that repeats, or with `held` the first count alone
 * @param {Int32Array} [held]
 */
export function fenwickGame(n, counts, held) {
  const size = 2 ** Math.ceil(Math.log2(n + 1));
  const tree = new Int32Array(size + 1);
  for (let index = 1; index <= size; index++) tree[index] = index & -index;
  const seats = new Uint32Array(n);
  let count = counts[0];
  let next = 0;
  // The last leaver's place, which the clockwise neighbour now has.
  let place = count > 0 ? 0 : 1;
  for (let remaining = n; remaining > 0; remaining--) {
    if (count > 0) place = (place + count - 1) % remaining;
    else place = remaining - 1 - ((remaining - 1 - place - count) % remaining);
    let seat = 0;
    let wanted = place;
    for (let stride = size >> 1; stride > 0; stride >>= 1) {
      const taken = tree[seat + stride];
      if (taken <= wanted) {
        seat += stride;
        wanted -= taken;
      } else {
        tree[seat + stride] = taken - 1;
      }
    }
    seats[n - remaining] = seat + 1;
    if (++next === counts.length) next = 0;
    count = held ? held[seat] : counts[next];
  }
  return seats;
}

/**
 * The least k that saves seats 1 to `saved`. Those seats never move, so a game needs no list, and it
 * stops at its first wrong leaver.
 * @param {number} n
 * @param {number} saved
 */
export function plainSavingSearch(n, saved) {
  for (let k = 1; ; k++) {
    let place = 0;
    let remaining = n;
    while (remaining > saved && (place = (place + k - 1) % remaining) >= saved) remaining--;
    if (remaining === saved) return k;
  }
}
