// Decides which texts become state. A refused text leaves the last good value in place.
import { say } from "#i18n/catalogue.ts";
import { refusalInWords } from "#i18n/refusals.ts";
import { refusalOrRethrow } from "#engine/refusal.ts";
import { checkGame, type Conflict } from "#wasm";
import { gameKeysOf } from "./game.ts";
import { GAME_KEYS, KEY_NAMES, KEYS } from "./keys.ts";
import type { Key, State, Texts } from "./keys.ts";

export type Accepted = { texts: Texts; state: State };

/** It is put into words when it is shown. */
export type Problem = () => string;

export type Problems = Map<Key, Problem>;

const SEAT_KEYS: Key[] = ["n", "start", "firstOut", "zero"];

/**
 * The keys that fall back together. A group that shares a key with an earlier one holds all of that
 * one's keys, so that falling back cannot undo an agreement.
 */
const KEYS_IN_CONFLICT: Record<Conflict["code"], Key[]> = {
  "refusal-start-and-first-out": SEAT_KEYS,
  "seat-below-first": SEAT_KEYS,
  "seat-not-in-circle": SEAT_KEYS,
  "game-contradiction": GAME_KEYS,
  "game-reaches-zero": [...GAME_KEYS, "k"],
  "game-no-first-out": [...GAME_KEYS, "k", ...SEAT_KEYS],
};

function check(state: State) {
  const { n, start, firstOut, zero } = state;
  const seats = { start: start?.toString(), firstOut: firstOut?.toString() };
  return checkGame({ ...gameKeysOf(state), ...seats, n: n.text, zero });
}

function conflictInWords(conflict: Conflict, state: State): Problem {
  const key = "key" in conflict ? (conflict.key as "start" | "firstOut") : undefined;
  const facts = { ...conflict, seat: key && state[key], n: state.n.value };
  return () => say(conflict.code, { ...facts, what: key && say(`key-${key}`) });
}

export function readAll(texts: Texts): Accepted {
  const state = Object.fromEntries(KEY_NAMES.map((key) => [key, KEYS[key].read(texts[key])]));
  return { texts, state: state as State };
}

export function validate(wanted: Texts, before: Accepted): Accepted & { problems: Problems } {
  const texts = { ...before.texts };
  const state = { ...before.state };
  const problems: Problems = new Map();
  const set = (key: Key, text: string, value: unknown) => {
    Object.assign(state, { [key]: value });
    texts[key] = text;
  };

  for (const key of KEY_NAMES.filter((key) => wanted[key] !== texts[key])) {
    try {
      set(key, wanted[key], KEYS[key].read(wanted[key]));
    } catch (thrown) {
      const refusal = refusalOrRethrow(thrown);
      problems.set(key, () => refusalInWords(refusal, `key-${key}`));
    }
  }
  /** Returns whether there was a change to take back. */
  const fallBack = (keys: Key[], problem: Problem) => {
    const changed = keys.filter((key) => texts[key] !== before.texts[key]);
    for (const key of changed) {
      problems.set(key, problem);
      set(key, before.texts[key], before.state[key]);
    }
    return changed.length > 0;
  };
  if (state.from > state.to) fallBack(["from", "to"], () => say("refusal-backward-range"));
  let game = check(state);
  const isTakenBack = (conflict: Conflict) =>
    fallBack(KEYS_IN_CONFLICT[conflict.code], conflictInWords(conflict, state));
  while (game.conflicts.some(isTakenBack)) game = check(state);

  const k = game.impliedK;
  if (k !== undefined) {
    set("k", String(k), k);
    problems.delete("k");
  }
  return { texts, state, problems };
}
