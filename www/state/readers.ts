// From the text of a box or an address key to a value. A reader throws a refusal.
import { readNumber, splitList } from "#wasm";
import { languageOf, LANGUAGES } from "#i18n/languages.ts";
import { limits } from "#engine/limits.ts";
import { refuse } from "#engine/refusal.ts";

export type Reader<T> = (text: string) => T;

/** A named limit, or a number. */
export type Most = keyof typeof limits | number;

/** `value` is absent if it is slow to work out. */
export type LongNumber = { text: string; value: bigint | undefined };

export const long =
  (least: number): Reader<LongNumber> =>
  (text) => {
    const digits = readNumber(text);
    const value = digits === undefined ? undefined : BigInt(digits);
    if (value !== undefined && value < least) refuse({ code: "under-limit", least });
    return { text, value };
  };

export const integer =
  (least: number, most: Most): Reader<bigint> =>
  (text) => {
    const limit = typeof most === "number" ? most : limits[most];
    const { value } = long(least)(text);
    return value !== undefined && value <= limit
      ? value
      : refuse({ code: "over-limit", most: String(limit) });
  };

export const count =
  (least: number, most: Most): Reader<number> =>
  (text) =>
    Number(integer(least, most)(text));

export const seat: Reader<bigint> = (text) => long(0)(text).value ?? refuse({ code: "too-long" });

export const optional =
  <T>(read: Reader<T>): Reader<T | undefined> =>
  (text) =>
    text.trim() === "" ? undefined : read(text);

export const oneOf =
  <const T extends string>(...choices: T[]): Reader<T> =>
  (text) =>
    choices.find((choice) => choice === text) ??
    refuse({ code: "not-a-choice", choices: choices.join(", ") });

export const language = (text: string) => oneOf(...LANGUAGES)(languageOf(text) ?? text);

export const flag: Reader<boolean> = (text) => {
  if (text === "1" || text === "true") return true;
  return ["", "0", "false"].includes(text) ? false : refuse({ code: "not-a-flag" });
};

export const listOf =
  <T>(read: Reader<T>, most: number): Reader<T[]> =>
  (text) => {
    const items = splitList(text);
    return items.length <= most ? items.map(read) : refuse({ code: "too-many-items", count: most });
  };

const THROUGH = /(?<=\p{Nd})\s*(?:[-−–—~～]+|\.\.+|…+|[到至])\s*(?=\p{Nd})/gu;

/** A list in which `1-13` is every seat from 1 to 13, and not a difference. */
export const withRanges =
  (read: Reader<number>, most: number): Reader<number[]> =>
  (text) => {
    const ends = listOf(
      (item) => item.split(/~(.*)/s, 2).map(read),
      most,
    )(text.replace(THROUGH, "~"));
    const ranges = ends.map((pair) => [Math.min(...pair), Math.max(...pair) + 1]);
    if (ranges.reduce((total, [first, end]) => total + end - first, 0) > most)
      refuse({ code: "too-many-items", count: most });
    return ranges.flatMap(([first, end]) =>
      Array.from({ length: end - first }, (_, at) => first + at),
    );
  };
