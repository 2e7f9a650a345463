// The answer in a sentence, with the rule that it follows.
import { computed } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { Task } from "#engine/task.ts";
import { say } from "#i18n/catalogue.ts";
import { phrase } from "#i18n/markup.tsx";
import { numeral } from "#i18n/numerals.ts";
import { refusalInWords } from "#i18n/refusals.ts";
import { nameAt } from "#state/class-list.ts";
import { isAnswerHidden } from "#state/circle.ts";
import { questionOf } from "#state/derived.ts";
import { countAsTyped, ruleInWords } from "#state/phrases.ts";
import { state } from "#state/values.ts";
import { Button } from "#ui/Button.tsx";
import { useComplaint } from "#ui/hooks.ts";
import { isShortened, LongNumber, seatList } from "#ui/LongNumber.tsx";
import { Progress } from "#ui/Progress.tsx";
import { copy } from "#ui/transfer.tsx";
import { Stack } from "./Stack.tsx";

const LONG_SENTENCE = 64;
/** A number this long is easier to copy than to retype. */
const LEAST_DIGITS_TO_COPY = 7;

const task = new Task("answer", () => !isAnswerHidden.value && questionOf("survivors"));
const rule = computed(ruleInWords);

/** `#survivor` is always the same element, and the sentence goes on either side of it. */
function Sentence() {
  const seats = task.value?.numbers ?? [];
  const [last, place] = [seats.at(-1), <span />];
  const facts = { n: countAsTyped(state.n), count: seats.length, long: isShortened(last ?? "") };
  const key = last ? "answer" : isAnswerHidden.value ? "answer-hidden" : "answer-unknown";
  const words = phrase(key, { ...facts, seats: seatList(seats, place) });
  const at = last ? words.indexOf(place) : words.length;
  const named = seats.map((seat) => numeral(seat) + (nameAt(seat) ?? ""));
  const isLong =
    facts.long || say(key, { ...facts, seats: named.join(", ") }).length > LONG_SENTENCE;
  useComplaint("n", refusalInWords(task.refusal));
  return (
    <p id="answer" class={isLong ? "long" : undefined}>
      <span id="answer-lead">{words.slice(0, at)}</span>
      <LongNumber id="survivor" digits={last} />
      <span id="answer-tail">{words.slice(at + 1)}</span>
    </p>
  );
}

function CopyAnswer() {
  const seats = task.value?.numbers ?? [];
  const last = seats.at(-1) ?? "";
  return (
    <Button
      id="copy-answer"
      class="small"
      message="copy"
      hidden={last.length < LEAST_DIGITS_TO_COPY || isShortened(last)}
      onClick={() => copy(seats.join("\n"), "copied-number")}
    />
  );
}

interface AnswerProps {
  /** Buttons that follow the sentence. */
  actions: ComponentChildren;
  children: ComponentChildren;
}

export const Answer = ({ actions, children }: AnswerProps) => (
  <div class="answer">
    <div class="verdict">
      <Sentence /> {actions} <CopyAnswer />
    </div>
    <Stack />
    <Progress id="answer-work" of={[task]} />
    <p id="rule" class="soft">
      {rule}
    </p>
    {children}
  </div>
);
