// The house rules.
import { signal } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import { refusalOrRethrow, type Refusal } from "#engine/refusal.ts";
import { say } from "#i18n/catalogue.ts";
import { phrase } from "#i18n/markup.tsx";
import { refusalInWords } from "#i18n/refusals.ts";
import { defaults, KEYS, RULE_KEYS } from "#state/keys.ts";
import { firstLabel, seatsBefore } from "#state/numbering.ts";
import { integer } from "#state/readers.ts";
import { anyInUse, change } from "#state/store.ts";
import { state } from "#state/values.ts";
import { Button } from "#ui/Button.tsx";
import { Fold } from "#ui/Card.tsx";
import { Check, KeyCheck } from "#ui/Check.tsx";
import { useComplaint } from "#ui/hooks.ts";
import { KeyBox, TextBox } from "#ui/TextBox.tsx";

const isInUse = anyInUse(RULE_KEYS);

/** A refused text for s. It holds until k changes. */
const refused = signal<{ text: string; refusal: Refusal } | undefined>(undefined);

function commitSkip(text: string) {
  try {
    const k = KEYS.k.read(String(integer(0, "k")(text) + 1n));
    refused.value = undefined;
    change({ k: String(k), skip: "1" });
  } catch (thrown) {
    refused.value = { text, refusal: refusalOrRethrow(thrown) };
  }
}

/** `#k` always holds k, so "skip s" has a box of its own. */
function SkipBox() {
  const { k } = state;
  useLayoutEffect(() => void (refused.value = undefined), [k]);
  useComplaint("skip-count", refusalInWords(refused.value?.refusal, "skip-count-name"));
  return (
    <TextBox id="skip-count" text={refused.value?.text ?? String(k - 1n)} onCommit={commitSkip} />
  );
}

/** Relabels the seats that the rules name, so that they stay the same people. */
function renumber(zero: boolean) {
  const relabelled = (seat: bigint | undefined) =>
    seat === undefined ? "" : String(seatsBefore(state, seat) + BigInt(firstLabel({ zero })));
  const named = (["start", "firstOut"] as const)
    .filter((key) => state[key] !== undefined)
    .map((key) => [key, relabelled(state[key])]);
  change({ zero: zero ? "1" : "", ...Object.fromEntries(named) });
}

function reset() {
  refused.value = undefined;
  change(defaults(...RULE_KEYS));
}

export const HouseRules = () => (
  <Fold id="rule-tools" message="rule-tools" opensWhen={isInUse.value}>
    <div class="fields">
      <label for="start">{say("start-label")}</label>
      <KeyBox
        name="start"
        placeholder={state.firstOut === undefined ? String(firstLabel(state)) : undefined}
      />
      <label for="first-out">{say("first-out-label")}</label>
      <KeyBox id="first-out" name="firstOut" />
      <label for="remain">{say("remain-label")}</label>
      <KeyBox name="remain" />
      <label for="skip-count">{phrase("skip-count-label")}</label>
      <SkipBox />
    </div>
    <KeyCheck name="skip" message="skip-label" />
    <KeyCheck name="reverse" message="reverse-label" />
    <Check id="zero" message="zero-label" checked={state.zero} onChange={renumber} />
    <Button id="standard-rules" message="standard-rules" onClick={reset} />
  </Fold>
);
