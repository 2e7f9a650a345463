// The one place where numbers are written, for the page and its pictures alike.
import { signal } from "@preact/signals";

export type Integer = bigint | number | string;

export const MOST_DIGITS_IN_FULL = 30;
const MOST_UNGROUPED = 4;
const DIGITS_AT_EACH_END = 10;

/** That of the page's language. */
export const numberFormat = signal(new Intl.NumberFormat("en"));

export const groupMark = () => numberFormat.value.formatToParts(1e6)[1].value;

/** Digit groups, or the two ends of a long number. It may have decimals after a point. */
export function numeral(number: Integer, format = numberFormat.value): string {
  const [digits, decimals] = String(number).split(".");
  if (decimals) return numeral(digits, format) + format.formatToParts(0.5)[1].value + decimals;
  if (digits.length <= MOST_UNGROUPED) return digits;
  if (digits.length <= MOST_DIGITS_IN_FULL) return format.format(BigInt(digits));
  return `${digits.slice(0, DIGITS_AT_EACH_END)}…${digits.slice(-DIGITS_AT_EACH_END)}`;
}

export const isGrouped = (number: Integer) => String(number).length > MOST_UNGROUPED;

/**
 * A limit such as 10^18 is written as a power.
 * @param most digits, or a power already
 */
export function limitNumeral(most: Integer) {
  const text = String(most);
  if (/^10{9,}$/.test(text)) return `10^${text.length - 1}`;
  return text.includes("^") ? text : numeral(text);
}

/** A long number keeps the form in which it was typed. */
export function asTyped({ text, value }: { text: string; value?: bigint }) {
  const form = text.trim();
  if (value !== undefined && (value < 1e15 || /^[\d\s,.'_]+$/.test(form))) return numeral(value);
  if (/^\d+$/.test(form)) return numeral(form);
  return form.length <= MOST_DIGITS_IN_FULL ? form : `${form.slice(0, 12)}…${form.slice(-12)}`;
}

const inForms = (digits: Integer, forms: string): string =>
  String(digits).replace(/\d/g, (digit) => forms[Number(digit)]);

/** Unlike `<sup>`, this is still a power when it is copied. */
export const raised = (power: Integer) => inForms(power, "⁰¹²³⁴⁵⁶⁷⁸⁹");

/** Stands for k where another game is plotted, whose last seat is called L(n). */
export const NO_K = 0n;

export const functionName = (k: bigint) => (k === NO_K ? "L" : `J${inForms(k, "₀₁₂₃₄₅₆₇₈₉")}`);
