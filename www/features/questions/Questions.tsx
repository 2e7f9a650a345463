// The other questions about a circle.
import type { ComponentChildren } from "preact";
import { Task, type Work } from "#engine/task.ts";
import { say, type Facts } from "#i18n/catalogue.ts";
import { phrase } from "#i18n/markup.tsx";
import { functionName } from "#i18n/numerals.ts";
import { refusalInWords } from "#i18n/refusals.ts";
import { questionOf } from "#state/derived.ts";
import { isPapersGame } from "#state/game.ts";
import { QUESTION_KEYS } from "#state/keys.ts";
import { anyInUse } from "#state/store.ts";
import { state } from "#state/values.ts";
import { Fold } from "#ui/Card.tsx";
import { KeyCheck } from "#ui/Check.tsx";
import { LongNumber, seatList } from "#ui/LongNumber.tsx";
import { Progress } from "#ui/Progress.tsx";
import { KeyBox } from "#ui/TextBox.tsx";
import type { Answer, Ask } from "#wasm";
import "./questions.css";

/** Its box is the address key NAME, and its reply the message `reply-NAME`. */
interface Question {
  name: "m" | "seat" | "last" | "save" | "nth";
  task: Work;
  facts: () => Facts | undefined;
}

const isInUse = anyInUse(QUESTION_KEYS);

/** These two are about the paper's game alone. */
const isBarred = (name: Question["name"]) => ["save", "nth"].includes(name) && !isPapersGame.value;

const isAsked = (name: Question["name"]) => state.tools && !state.predict && !isBarred(name);

/** The order runs on through those who remain, as if the count went on. */
function factsOf({ numbers, stays }: Answer): Facts {
  const { n, remain } = state;
  return {
    seats: seatList(numbers),
    count: numbers.length,
    number: <LongNumber digits={numbers[0]} />,
    remain: stays ? Math.min(remain, Number(n.value ?? remain)) : 0,
  };
}

function aboutCircle(name: Question["name"], ask: () => Ask | undefined): Question {
  const task = new Task("answer", () => {
    const asked = isAsked(name) && ask();
    return asked && questionOf(asked);
  });
  return { name, task, facts: () => task.value && factsOf(task.value) };
}

const fixedPoint = new Task(
  "pointList",
  () =>
    state.nth !== undefined &&
    isAsked("nth") && { series: "fixed" as const, k: state.k, first: state.nth, count: 1 },
);

const QUESTIONS: Question[] = [
  aboutCircle("m", () => state.m && { leaver: state.m.text }),
  aboutCircle("seat", () => state.seat && { rank: state.seat.text }),
  aboutCircle("last", () => (state.last ? { lastSeats: state.last } : undefined)),
  aboutCircle("save", () => state.save && { savingStep: state.save.text }),
  {
    name: "nth",
    task: fixedPoint,
    facts: () =>
      fixedPoint.value && {
        index: state.nth,
        function: functionName(state.k),
        number: <LongNumber digits={fixedPoint.value.ns[0]} />,
      },
  },
];

/** A refusal stays beside its question, which may be an old one that a smaller n has spoilt. */
function Asked({ name, task, facts }: Question) {
  const [known, refusal] = [facts(), refusalInWords(task.refusal)];
  const instead =
    isBarred(name) && state[name] !== undefined ? say("question-papers-game") : refusal;
  const placeholder =
    name === "last" ? say("ask-last") : { m: "m", seat: "s", save: "s", nth: "i" }[name];
  return (
    <>
      <label for={`ask-${name}`}>{phrase(`ask-${name}-label`)}</label>
      <KeyBox id={`ask-${name}`} name={name} placeholder={placeholder} />
      <div id={`reply-${name}`} class="reply">
        <p role="status" class={refusal ? "refused" : undefined}>
          {known ? phrase(`reply-${name}`, known) : instead}
        </p>
        <Progress of={[task]} />
      </div>
    </>
  );
}

export const Questions = ({ children }: { children: ComponentChildren }) => (
  <Fold
    id="question-tools"
    message="question-tools"
    hidden={state.predict}
    opensWhen={isInUse.value}
  >
    <div class="fields">
      {QUESTIONS.map((question) => (
        <Asked {...question} />
      ))}
    </div>
    <KeyCheck id="ask-stack" name="cards" message="ask-stack-label" />
    {children}
  </Fold>
);
