// Seats and rules in words, for any view.
import { nameAt } from "./class-list.ts";
import { gameKind } from "./game.ts";
import { firstLabel } from "./numbering.ts";
import { Count, isolated, say } from "#i18n/catalogue.ts";
import { gameRuleInWords } from "./game-phrases.ts";
import { asTyped } from "#i18n/numerals.ts";
import type { LongNumber } from "./readers.ts";
import { state } from "./values.ts";

/** A long number may be written as a sum, so it takes the plural of an ordinary one. */
const MANY = 99n;

export function countAsTyped(number: LongNumber) {
  const { value } = number;
  return new Count(value !== undefined && value < 1e15 ? value : MANY, asTyped(number));
}

/** A seat's number, with its name if it has one. */
export function seatInWords(label: number) {
  const name = nameAt(label);
  return name ? say("named-seat", { seat: label, name: isolated(name) }) : String(label);
}

export const countFacts = () => ({ k: state.k, skip: state.skip, skipped: state.k - 1n });

export function ruleInWords() {
  const { n, start, firstOut, zero, remain, reverse } = state;
  if (n.value !== undefined && n.value < remain)
    return say("rule-nobody-leaves", { n: n.value, remain });
  if (gameKind.value !== "standard") return gameRuleInWords(state, n.value);
  return say("rule", {
    ...countFacts(),
    opening: `${firstOut === undefined ? "start" : "first-out"}${zero ? "-from-zero" : ""}`,
    seat: new Count(firstOut ?? start ?? firstLabel(state)),
    reverse,
    remain,
  });
}
