// Which game is played. Rust knows what the keys amount to; this names the game and hands it over.
import { computed } from "@preact/signals";
import { checkGame, type GameRules } from "#wasm";
import type { State } from "./keys.ts";
import { firstLabel } from "./numbering.ts";
import { state } from "./values.ts";

type GameKeys = Pick<State, "k" | "counts" | "grow" | "held" | "lives" | "rhyme" | "cards">;

export type Kind =
  "standard" | "rhyme" | "cards" | "lives" | "list" | "grow" | "primes" | "held" | "opposite";

export const gameKeysOf = ({ k, counts, grow, held, lives, rhyme }: GameKeys) => ({
  ...{ k, counts, grow, held, lives, rhyme },
});

const checked = computed(() => checkGame(gameKeysOf(state)));

/** Whether the answers are those of J_k, perhaps turned or mirrored by house rules. */
export const isPapersGame = computed(() => checked.value.isPapersGame);

/** Whether a rhyme or a lone count stands for k. */
export const impliesK = computed(() => checked.value.impliedK !== undefined);

/** Whether k is a count of the game, and the visitor's to set. */
export const usesK = computed(() => !state.rhyme && (!state.counts || impliesK.value));

/** The game in the engine's terms, whichever it is. */
export function anyGameOf(keys: GameKeys): GameRules {
  const { counts = [keys.k], grow = 0n, held = [], lives = 1 } = keys;
  const counting = typeof counts === "string" ? { named: counts, counts: [] } : { counts };
  return { ...counting, grow, held, lives };
}

/** The visitor's game, unless it is the paper's. */
export const otherGame = computed(() => (isPapersGame.value ? undefined : anyGameOf(state)));

/** The name that the menu gives the game. A link may combine several; the count's rule comes first. */
export const gameKind = computed((): Kind => {
  const { counts, grow, held, lives, rhyme, cards } = state;
  if (rhyme) return "rhyme";
  if (held) return "held";
  if (grow !== undefined) return "grow";
  if (counts) return typeof counts === "string" ? counts : "list";
  if (lives !== undefined) return "lives";
  return cards ? "cards" : "standard";
});

/** Dealing the top card first is part of a card trick, though a house rule says it. */
export const dealsFirst = computed(
  () => state.cards && state.firstOut === BigInt(firstLabel(state)),
);

/** What a file's name calls the game. */
export const gameLabel = () => (isPapersGame.value ? `k${state.k}` : gameKind.value);
