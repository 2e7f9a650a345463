// Points of the plot in words.
import type { Point } from "#wasm";
import { say } from "./catalogue.ts";
import { functionName } from "./numerals.ts";

const extremalKind = ({ low, high }: Point) =>
  low ? (high ? "both" : "low") : high ? "high" : "ordinary";

export const kindInWords = (point: Point) =>
  say("point-kind", { kind: extremalKind(point), fixed: point.fixed });

export const pointInWords = (key: string, point: Point, k: bigint) =>
  say(key, { n: point.n, function: functionName(k), seat: point.value, kind: kindInWords(point) });

/** As in "J₃(n) = 31, ordinary". A point that is still being worked out is missing. */
export const valueInWords = (point: Point | undefined, k: bigint) =>
  point
    ? pointInWords("compared-point", point, k)
    : say("compared-unknown", { function: functionName(k) });
