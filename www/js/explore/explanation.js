// The pattern, explained for a class. The worksheet's key uses the same words.
import { numeral } from "../words.js";

/** @param {bigint} k */
export function patternInWords(k) {
  if (k === 1n) return "People leave in the order in which they sit, so the last seat is seat n.";
  const step = `Each extra person moves the last seat on by ${numeral(k)}. When that would pass seat n, the count carries on round the circle from seat 1.`;
  return k === 2n ? `${step} It is back at seat 1 whenever n is a power of two.` : step;
}

/** @param {bigint} k */
export const reasonInWords = (k) =>
  `Once the first person has left a circle of n + 1, what remains is a circle of n whose count starts ${numeral(k)} ${k === 1n ? "seat" : "seats"} further on. So its last seat is also ${numeral(k)} further on.`;

export const SHORTCUT_FOR_TWO =
  "A shortcut: take the largest power of two from n, double what is left, and add 1. In binary, that moves the first digit of n to the end.";
