// The pasted output and its check. It lives in memory only: never in the address or in storage.
import { signal } from "@preact/signals";
import { createRef } from "preact";
import { Task } from "#engine/task.ts";
import { currentRules } from "#state/derived.ts";
import { defaults, GAME_KEYS, RULE_KEYS } from "#state/keys.ts";
import { change } from "#state/store.ts";
import { state } from "#state/values.ts";
import { moveFocus, scrollIntoView } from "#ui/landmarks.ts";
import { programOutputLimit, type Setup } from "#wasm";

export const output = signal("");

export const outputCheck = new Task(
  "checkOutput",
  () =>
    /\S/.test(output.value) && {
      // A character takes two units at most, so this much is enough to be refused.
      text: output.value.slice(0, 2 * programOutputLimit() + 1),
      n: state.n.text,
      k: state.k,
      rules: currentRules(),
      skips: state.skip,
      asTurns: state.cards,
    },
);

export const checkCard = createRef<HTMLElement>();
export const checkTitle = createRef<HTMLHeadingElement>();
export const outputBox = createRef<HTMLTextAreaElement>();

export function goToCheck() {
  moveFocus(outputBox, { preventScroll: true });
  scrollIntoView(checkCard, "start");
}

const flag = (isOn: boolean) => (isOn ? "1" : "");

export function adopt({
  n,
  k,
  skips,
  start,
  startLeaves,
  reverse,
  fromZero,
  remain,
  asTurns,
}: Setup) {
  const label = String(start - BigInt(fromZero));
  change({
    ...(n !== state.n.value && { n: String(n) }),
    ...(k !== state.k && { k: String(k) }),
    start: startLeaves || start === 1n ? "" : label,
    firstOut: startLeaves ? label : "",
    remain: String(remain),
    skip: flag(skips),
    reverse: flag(reverse),
    zero: flag(fromZero),
    ...(asTurns && { cards: "1" }),
  });
}

/** The number that the visitor gave stays the same, whether it was k or the number skipped. */
export function resetRules() {
  const k = state.skip && state.k > 1n && { k: String(state.k - 1n) };
  change({ ...defaults(...RULE_KEYS, ...GAME_KEYS), ...k });
}
