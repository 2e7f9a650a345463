// The reason for this very answer, in a sentence and a sum, for an n of any size.
import { Task } from "#engine/task.ts";
import { Count, say } from "#i18n/catalogue.ts";
import { phrase } from "#i18n/markup.tsx";
import { asTyped } from "#i18n/numerals.ts";
import { refusalInWords } from "#i18n/refusals.ts";
import { currentRules } from "#state/derived.ts";
import { isPapersGame } from "#state/game.ts";
import { state } from "#state/values.ts";
import { Card, Note } from "#ui/Card.tsx";
import { Progress } from "#ui/Progress.tsx";
import type { Why } from "#wasm";
import { reasonCard } from "./Why.tsx";

const task = new Task(
  "why",
  () => isPapersGame.value && { n: state.n.text, k: state.k, rules: currentRules() },
);

function factsOf({ seat, relabelled, sum: { key, ...terms } }: Why) {
  const numbers = Object.entries({ seat, relabelled, ...terms });
  const counts = Object.fromEntries(numbers.map(([name, digits]) => [name, new Count(digits)]));
  return { ...counts, kind: state.n.value === 1n ? "alone" : key, n: asTyped(state.n), k: state.k };
}

export function ReasonCard() {
  const why = task.value;
  const facts = why && factsOf(why);
  const instead = isPapersGame.value ? refusalInWords(task.refusal) : say("reason-of-game");
  return (
    <Card name="reason" class="prose" ref={reasonCard}>
      <p id="reason">{facts ? phrase("reason", facts) : instead}</p>
      <p id="reason-sum">{facts && phrase("reason-sum", facts)}</p>
      <Note id="reason-rules" class="soft">
        {why && why.seat !== why.relabelled && say("reason-rules", facts)}
      </Note>
      <Progress id="reason-work" of={[task]} />
    </Card>
  );
}
