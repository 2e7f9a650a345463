// A counting-out rhyme, split into its beats.
import { refuse } from "#engine/refusal.ts";

const MOST_WORDS = 200;

/** Chinese has no spaces, and a beat for each character. */
const WORD = /\p{Script=Han}|[^\s\p{Script=Han}]+/gu;
const OUTER_STOPS = /^[,;:.，。、；：]+|[,;:.，。、；：]+$/g;
const SOMETHING_TO_SAY = /[\p{L}\p{N}\p{Extended_Pictographic}]/u;

/** An underscore joins words that share a beat. */
export function rhyme(text: string): string[] {
  const words = (text.match(WORD) ?? []).filter((word) => SOMETHING_TO_SAY.test(word));
  if (words.length === 0) refuse({ code: "no-words" });
  if (words.length > MOST_WORDS) refuse({ code: "too-many-words", count: MOST_WORDS });
  return words.map((word) => word.replace(OUTER_STOPS, "").replaceAll("_", " "));
}

/** Chinese has no spaces between its beats. */
export const joinBeats = (words: string[]) =>
  words.join(" ").replace(/(?<=\p{Script=Han}) (?=\p{Script=Han})/gu, "");
