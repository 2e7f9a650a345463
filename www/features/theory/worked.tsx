// The numbers with which the paper's results are worked: the visitor's, where the formulas allow.
import { computed } from "@preact/signals";
import { limits } from "#engine/limits.ts";
import { Task } from "#engine/task.ts";
import { say, sentences } from "#i18n/catalogue.ts";
import { phrase } from "#i18n/markup.tsx";
import { limitNumeral, numeral, type Integer } from "#i18n/numerals.ts";
import { hasNoHouseRules, nWithin } from "#state/derived.ts";
import { state } from "#state/values.ts";
import type { WorkedExample } from "#wasm";

/** Josephus's own n and k stand in for those that are out of reach. */
export const example = computed(() => {
  const n = nWithin("theoryN");
  const k = state.k > 1n && state.k <= limits.plotK ? state.k : undefined;
  const note = sentences(
    !n && say("notes-other-n", { most: limitNumeral(limits.theoryN) }),
    !k && say("notes-other-k", { most: limits.plotK }),
    !hasNoHouseRules() && say("notes-standard-rules"),
  );
  return { n: n ?? 41n, k: k ?? 3n, note };
});

export const workedTask = new Task("workedExample", () => ({
  n: example.value.n,
  k: example.value.k,
}));

/** By the names that the formulas and the messages' placeholders use. */
const factsOf = ({ here, next, highHop, lowHop, binary, jump, ...worked }: WorkedExample) => ({
  ...{ n: here.n, k: worked.q + 1n, q: worked.q, j: here.value },
  ...{ jPlusK: worked.movedOn, nNext: next.n, jNext: next.value },
  ...{ high: highHop.from.n, highJ: highHop.from.value, highBound: worked.highBound },
  ...{ highR: highHop.r, highC: highHop.c, nextHigh: highHop.to.n, nextHighJ: highHop.to.value },
  ...{ low: lowHop.from.n, lowJ: lowHop.from.value, lowR: lowHop.r, lowC: lowHop.c },
  ...{ nextLow: lowHop.to.n, fixed: worked.fixed.n },
  ...{ afterFixed: worked.afterFixed.n, afterFixedJ: worked.afterFixed.value },
  ...{ power: binary.power, leftover: binary.leftover, j2: binary.seat },
  ...{ jumpD: jump.d, jumpT: jump.t, jumpA: jump.a, jumpB: jump.b },
  ...{ jumpMoved: jump.moved, jumpResult: jump.result, finalD: jump.finalD },
});

const facts = computed(
  (): Record<string, Integer> | undefined => workedTask.value && factsOf(workedTask.value),
);

export const factInWords = (name: string) => (facts.value ? numeral(facts.value[name]) : "…");

/** A message with its numbers filled in, once they are known. */
export function workedPhrase(key: string) {
  if (!facts.value) return "…";
  const slots = Object.keys(facts.value).map((name) => [
    name,
    <span data-fact={name}>{factInWords(name)}</span>,
  ]);
  return phrase(key, Object.fromEntries(slots));
}
