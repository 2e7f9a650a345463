// Seats may be labelled from 0. The page holds labels throughout, and so does the engine's reply.

export type Numbered = { zero: boolean };

export const firstLabel = ({ zero }: Numbered) => (zero ? 0 : 1);

/** How many seats come before the one with this label. */
export const seatsBefore = (state: Numbered, label: bigint | number): bigint =>
  BigInt(label) - BigInt(firstLabel(state));

export function isInCircle(
  state: Numbered,
  label: bigint | number,
  size: bigint | number,
): boolean {
  const before = seatsBefore(state, label);
  return before >= 0 && before < size;
}

export const labelRange = (state: Numbered, size: number): { first: number; last: number } => ({
  first: firstLabel(state),
  last: firstLabel(state) + size - 1,
});
