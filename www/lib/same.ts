// Telling whether a value has changed.
import { computed } from "@preact/signals";

const isPlain = (value: unknown): value is Record<string, unknown> =>
  value?.constructor === Array || value?.constructor === Object;

/** Lists and plain objects are compared by content, and everything else by identity. */
export function same(left: unknown, right: unknown): boolean {
  if (left === right) return true;
  if (!isPlain(left) || !isPlain(right) || left.constructor !== right.constructor) return false;
  const keys = Object.keys(left);
  return (
    keys.length === Object.keys(right).length && keys.every((key) => same(left[key], right[key]))
  );
}

/** Like `computed`, but a new list or record with the same content is no change. */
export function computedByContent<T>(work: () => T) {
  let last: T;
  return computed(() => {
    const value = work();
    return (last = same(value, last) ? last : value);
  });
}
