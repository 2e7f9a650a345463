// A counting-out rhyme, split into its beats.
import { refuse } from "#engine/refusal.ts";
import type { Texts } from "./keys.ts";

const MOST_WORDS = 200;

/** Chinese, Japanese and Korean have a beat for each character. */
const SYLLABLE = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}ー]`;
/** These are said together with the kana before them, as in "きょ". */
const GLIDE = String.raw`[ぁぃぅぇぉゃゅょゎァィゥェォャュョヮｧ-ｮ]`;
const BETWEEN_SYLLABLES = new RegExp(
  `(?<!_)(?:(?<=${SYLLABLE})|(?=${SYLLABLE}))(?!${GLIDE}|_)`,
  "u",
);
const UNSPACED = new RegExp(`(?<=${SYLLABLE}) (?=${SYLLABLE})`, "gu");
const BETWEEN_WORDS = /[\s,;:/|…—–，。、；：・،؛]|(?<=[!?！？])(?=\p{L})|(?<=\p{L}{2})\.+|\.{2,}/u;
const SOMETHING_TO_SAY = /[\p{L}\p{N}\p{Extended_Pictographic}]/u;

const spoken = (parts: string[]) => parts.filter((part) => SOMETHING_TO_SAY.test(part));
const wordsOf = (text: string) => spoken(text.normalize().split(BETWEEN_WORDS));
const beatsOf = (words: string[]) => spoken(words.flatMap((word) => word.split(BETWEEN_SYLLABLES)));

/** An underscore joins words that share a beat. So does a hyphen, unless it is all that parts them. */
export function rhyme(text: string): string[] {
  const words = wordsOf(text);
  const beats = beatsOf(words.length === 1 ? words[0].split("-") : words);
  if (beats.length === 0) refuse({ code: "no-words" });
  if (beats.length > MOST_WORDS) refuse({ code: "too-many-words", count: MOST_WORDS });
  return beats.map((beat) => beat.replace(/^\.|\.$/g, "").replaceAll("_", " "));
}

/** What formats 1 and 2 took for one beat. */
const FORMER_BEAT = /\p{sc=Han}|[^\s\p{sc=Han}]+/gu;

/**
 * A link holds the k of its rhyme. If that is the former count, underscores keep the link's game.
 * A whole rhyme that was taken for one beat is no game to keep.
 */
export function withLinkedBeats(given: Partial<Texts>): Partial<Texts> {
  const former = spoken(given.rhyme?.match(FORMER_BEAT) ?? []);
  const isKept = former.length > 1 && given.k === String(former.length);
  if (!isKept || beatsOf(wordsOf(given.rhyme ?? "")).length === former.length) return given;
  return { ...given, rhyme: former.map((beat) => beatsOf(wordsOf(beat)).join("_")).join(" ") };
}

/** Chinese, Japanese and Korean need no spaces between their beats. */
export const joinBeats = (beats: string[]) => beats.join(" ").replace(UNSPACED, "");
