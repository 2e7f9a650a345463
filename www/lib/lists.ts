// Small helpers for lists and ranges.

export const inChunks = <T>(items: T[], size: number) =>
  Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );

/** 1, 2, …, last. */
export const upTo = (last: number) => Array.from({ length: last }, (_, index) => index + 1);

export const clamp = <T extends number | bigint>(value: T, least: T, most: T) =>
  value < least ? least : value > most ? most : value;

export const ascending = (a: number | bigint, b: number | bigint) => (a < b ? -1 : a > b ? 1 : 0);

/** Runs of items whose sizes add up to no more than `room`. One that is larger stands alone. */
export function inBands<T>(items: T[], sizeOf: (item: T) => number, room: number) {
  const bands: T[][] = [];
  let left = 0;
  for (const item of items) {
    if (sizeOf(item) > left) {
      bands.push([]);
      left = room;
    }
    bands[bands.length - 1].push(item);
    left -= sizeOf(item);
  }
  return bands;
}
