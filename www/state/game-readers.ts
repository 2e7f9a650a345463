// Readers for the keys of a game.
import { refusalOrRethrow, refuse } from "#engine/refusal.ts";
import { limits } from "#engine/limits.ts";
import { listOf, integer } from "./readers.ts";
import type { Reader } from "./readers.ts";

const MOST_LISTED = 10_000;
/** So that the longest game on the circle keeps its counts within 64 bits. */
const MOST_GROWTH = 1e12;

const signed =
  (most: number | "k"): Reader<bigint> =>
  (text) => {
    try {
      return integer(0, most)(text);
    } catch (thrown) {
      if (refusalOrRethrow(thrown).reason.code !== "negative") throw thrown;
    }
    const size = integer(0, Infinity)(`-(${text})`);
    const limit = most === "k" ? limits.k : most;
    return size <= limit ? -size : refuse({ code: "over-size", most: String(limit) });
  };

export const growth = signed(MOST_GROWTH);

export function countList(text: string): bigint[] {
  const counts = listOf(signed("k"), MOST_LISTED)(text);
  if (counts.length === 0) refuse({ code: "empty" });
  return counts.includes(0n) ? refuse({ code: "zero-count" }) : counts;
}

export function counts(text: string): bigint[] | "primes" | "opposite" {
  const name = text.trim().toLowerCase();
  return name === "primes" || name === "opposite" ? name : countList(text);
}
