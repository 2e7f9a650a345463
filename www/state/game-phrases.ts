// The rule of any game but the standard one, in words.
import { anyGameOf, isPapersGame } from "./game.ts";
import { firstLabel } from "./numbering.ts";
import { Count, isolated, say, sentences } from "#i18n/catalogue.ts";
import { isGrouped, numeral } from "#i18n/numerals.ts";
import type { GameRules } from "#wasm";
import type { HouseRuleKeys } from "./derived.ts";
import { joinBeats } from "./rhyme.ts";
import { state } from "./values.ts";

const MOST_QUOTED_COUNTS = 12;
const MOST_QUOTED_WORDS = 4;
const LONGEST_QUOTED_WORD = 24;

export const signedNumeral = (count: bigint) =>
  count < 0 ? `−${numeral(-count)}` : numeral(count);

export function countsInWords(counts: bigint[], most: number = MOST_QUOTED_COUNTS): string {
  const quoted = counts.slice(0, most);
  const isLong = quoted.some((count) => isGrouped(count < 0 ? -count : count));
  const items = [...quoted.map(signedNumeral), ...(counts.length > most ? ["…"] : [])];
  return items.join(say(isLong ? "between-long-items" : "between-items"));
}

const shortened = (word: string) =>
  [...word].length > LONGEST_QUOTED_WORD ? `${[...word].slice(0, 12).join("")}…` : word;

const rhymeInWords = (words: string[]): string =>
  say("game-rule-rhyme", {
    opening: isolated(joinBeats(words.slice(0, MOST_QUOTED_WORDS).map(shortened))),
    isCut: words.length > MOST_QUOTED_WORDS,
    count: words.length,
  });

function countingInWords(
  { named, counts, grow, held }: GameRules,
  size: bigint | undefined,
): string {
  if (named) return say("game-rule-primes");
  const first = signedNumeral(counts[0]);
  if (held.length > 0) {
    const isRepeated = size === undefined || size > held.length;
    const used = isRepeated ? held : held.slice(0, Number(size));
    return say("game-rule-held", { first, held: countsInWords(used), isRepeated });
  }
  if (grow) {
    const opening = [0n, 1n, 2n].map((turn) => counts[0] + turn * grow);
    return say("game-rule-grow", { counts: countsInWords(opening) });
  }
  return say("game-rule-list", { counts: countsInWords(counts), length: counts.length });
}

const turnsRound = ({ counts, grow, held }: GameRules) =>
  [...counts, grow, ...held].some((it) => it < 0);

/** What to do with the cards, where the game is one that hands can play. */
function dealingInWords({ start, firstOut, reverse, zero }: HouseRuleKeys): string | false {
  const top = BigInt(firstLabel({ zero }));
  const isByHand = isPapersGame.value && !reverse && (firstOut ?? start ?? top) === top;
  const facts = { under: state.k - 1n, dealsFirst: firstOut !== undefined };
  return isByHand && !state.rhyme && say("game-rule-dealing", facts);
}

/**
 * @param size how many play, if that is settled
 */
export function gameRuleInWords(house: HouseRuleKeys, size?: bigint) {
  const { rhyme, cards, lives = 1 } = state;
  const { start, firstOut, zero, reverse, remain } = house;
  const game = anyGameOf(state);
  const seat = new Count(firstOut ?? start ?? firstLabel(house));
  const opening = { seat, reverse, leavesFirst: firstOut !== undefined };
  const counted = () =>
    sentences(
      say("game-rule-opening", opening),
      rhyme ? rhymeInWords(rhyme) : countingInWords(game, size),
      turnsRound(game) && say("game-rule-negative"),
      say("game-rule-fate", { lives, isRhyme: Boolean(rhyme) }),
    );
  const played = game.named === "opposite" ? say("game-rule-opposite", opening) : counted();
  return sentences(
    zero && say("game-rule-from-zero"),
    (cards && dealingInWords(house)) || played,
    remain > 1 && say("game-rule-remain", { remain }),
    cards && say("game-rule-cards"),
  );
}

/** The key of what can be said about the pattern of a game other than the paper's. */
export function patternOfGame() {
  const { counts, held, lives = 1 } = state;
  if (counts === "opposite") return "pattern-of-opposite";
  return held || lives > 1 ? "pattern-of-seats" : "pattern-of-turns";
}
