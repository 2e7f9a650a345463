// The question that ends a proof. A wrong answer earns a hint, and never the answer.
import { useSignal } from "@preact/signals";
import { useRef } from "preact/hooks";
import { refusalOrRethrow } from "#engine/refusal.ts";
import { say } from "#i18n/catalogue.ts";
import { refusalInWords } from "#i18n/refusals.ts";
import { neutralNumber } from "#i18n/typed.ts";
import { onKeys } from "#lib/keyboard.ts";
import { Button } from "#ui/Button.tsx";
import { readNumber, type Exercise } from "#wasm";
import "./your-turn.css";

/** A box of the usual width would not hold such an answer. */
const LEAST_LONG = 1e4;

function verdictOn(text: string, exercise: Exercise) {
  try {
    const isRight = readNumber(neutralNumber(text)) === String(exercise.answer);
    const message = isRight ? "exercise-right" : `exercise-hint-${exercise.key}`;
    return { isRight, words: say(message, exercise) };
  } catch (thrown) {
    return { isRight: false, words: refusalInWords(refusalOrRethrow(thrown), "exercise-answer") };
  }
}

export function YourTurn({ exercise }: { exercise: Exercise }) {
  const box = useRef<HTMLInputElement>(null);
  const given = useSignal<string | undefined>(undefined);
  const check = () => (given.value = box.current?.value);
  const verdict = given.value === undefined ? undefined : verdictOn(given.value, exercise);
  return (
    <div id="proof-exercise" data-right={verdict && String(verdict.isRight)}>
      <label for="proof-answer">{say(`exercise-${exercise.key}`, exercise)}</label>
      <div class="row">
        <input
          id="proof-answer"
          ref={box}
          class={exercise.answer >= LEAST_LONG ? undefined : "short"}
          inputMode="numeric"
          autocomplete="off"
          aria-describedby="proof-verdict"
          onKeyDown={onKeys({ Enter: check })}
        />
        <Button id="proof-check" message="exercise-check" onClick={check} />
      </div>
      <p id="proof-verdict" role="status">
        {verdict?.words}
      </p>
    </div>
  );
}
