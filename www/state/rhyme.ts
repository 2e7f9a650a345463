// A counting-out rhyme, split into its beats.
import { refuse } from "#engine/refusal.ts";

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

/** An underscore joins words that share a beat. So does a hyphen, unless it is all that parts them. */
export function rhyme(text: string): string[] {
  const words = text
    .normalize()
    .split(BETWEEN_WORDS)
    .filter((word) => SOMETHING_TO_SAY.test(word));
  const beats = (words.length === 1 ? words[0].split("-") : words)
    .flatMap((word) => word.split(BETWEEN_SYLLABLES))
    .filter((beat) => SOMETHING_TO_SAY.test(beat));
  if (beats.length === 0) refuse({ code: "no-words" });
  if (beats.length > MOST_WORDS) refuse({ code: "too-many-words", count: MOST_WORDS });
  return beats.map((beat) => beat.replace(/^\.|\.$/g, "").replaceAll("_", " "));
}

/** Chinese, Japanese and Korean need no spaces between their beats. */
export const joinBeats = (beats: string[]) => beats.join(" ").replace(UNSPACED, "");
