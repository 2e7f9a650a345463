// Two ways to save the seats that were picked: by the choice of k, and by the choice of the start.
import { computed } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { Task } from "#engine/task.ts";
import { say } from "#i18n/catalogue.ts";
import { phrase } from "#i18n/markup.tsx";
import { refusalInWords } from "#i18n/refusals.ts";
import { currentRules, isSaving } from "#state/derived.ts";
import { isPapersGame } from "#state/game.ts";
import { defaults, MOST_REMAINING, type Texts } from "#state/keys.ts";
import { isInCircle } from "#state/numbering.ts";
import { wantedSeats } from "#state/picked.ts";
import { isPlaying, togglePlay } from "#state/playback.ts";
import { change } from "#state/store.ts";
import { state } from "#state/values.ts";
import { Button } from "#ui/Button.tsx";
import { Card } from "#ui/Card.tsx";
import { useComplaint, usePageMode } from "#ui/hooks.ts";
import { landmarks, moveFocus, scrollIntoView, toolsOutOfTheWay } from "#ui/landmarks.ts";
import { LongNumber, seatList } from "#ui/LongNumber.tsx";
import { Progress } from "#ui/Progress.tsx";
import { KeyBox } from "#ui/TextBox.tsx";
import "./saving.css";

const MOST_NAMED = 16;

const strayed = computed(() =>
  wantedSeats.value.find((seat) => !isInCircle(state, seat, state.n.value ?? Infinity)),
);
const seats = computed(() => (strayed.value === undefined ? wantedSeats.value : []));

const request = (k: bigint) => ({ n: state.n.text, k, rules: currentRules(), seats: seats.value });

const stepTask = new Task(
  "savingStep",
  () => isPapersGame.value && seats.value.length > 0 && request(state.least),
);
const startTask = new Task("savingStart", () => seats.value.length === 1 && request(state.k));

function playWith(changes: Partial<Texts>) {
  const remain = seats.value.length <= MOST_REMAINING ? seats.value.length : 1;
  change({ ...changes, remain: String(remain), step: "0" });
  scrollIntoView(landmarks.circle);
  if (!isPlaying.value) togglePlay();
}

const stepInWords = (k?: string) =>
  phrase("saving-step", {
    k: <LongNumber digits={k} />,
    count: seats.value.length,
    isListed: seats.value.length <= MOST_NAMED,
    seats: seatList(seats.value.slice(0, MOST_NAMED).map(String)),
    least: state.least,
  });

const startInWords = (start?: string) =>
  phrase(start === undefined ? "saving-no-start" : "saving-start", {
    seat: seatList(seats.value.map(String)),
    start: start && seatList([start]),
  });

interface WayProps {
  way: "step" | "start";
  task: typeof stepTask | typeof startTask;
  inWords: (found?: string) => ComponentChildren;
  /** The message for while there is nothing to ask. */
  hint: string;
  setUp: (found: string) => Partial<Texts>;
  children?: ComponentChildren;
}

function Way({ way, task, inWords, hint, setUp, children }: WayProps) {
  const { status, value, refusal } = task;
  return (
    <div class="saving-way">
      <h3>{phrase(`saving-${way}-title`)}</h3>
      <p id={`saving-${way}`} role="status">
        {status === "done"
          ? inWords(value)
          : status === "idle"
            ? say(hint)
            : refusalInWords(refusal)}
      </p>
      <Progress id={`saving-${way}-work`} of={[task]} />
      <div class="row">
        <Button
          id={`use-saving-${way}`}
          class="primary"
          message={`use-saving-${way}`}
          hidden={value === undefined}
          onClick={() => playWith(setUp(value ?? ""))}
        />
        {children}
      </div>
    </div>
  );
}

function leave() {
  change(defaults("saving"));
  moveFocus(landmarks.circle);
}

export function SavingCard() {
  usePageMode("saving", isSaving.value);
  useComplaint(
    "keep",
    strayed.value !== undefined && say("saving-outside", { seat: strayed.value }),
  );
  const actions = <Button id="leave-saving" message="leave-saving" onClick={leave} />;
  return (
    <Card name="saving" hidden={!isSaving.value} actions={actions}>
      <p class="soft">{say("saving-lead")}</p>
      <div class="row">
        <label for="keep">{say("keep-label")}</label>
        <KeyBox name="keep" holds="list" />
        <Button
          id="clear-keep"
          message="clear-keep"
          disabled={state.keep.length === 0}
          onClick={() => change(defaults("keep"))}
        />
      </div>
      <Way
        way="step"
        task={stepTask}
        inWords={stepInWords}
        hint={isPapersGame.value ? "saving-step-hint" : "question-papers-game"}
        setUp={(k) => ({ k })}
      >
        <label id="least-box" class="row" hidden={!isPapersGame.value}>
          <span>{phrase("least-label")}</span>
          <KeyBox name="least" class="short" />
        </label>
      </Way>
      <Way
        way="start"
        task={startTask}
        inWords={startInWords}
        hint="saving-start-hint"
        setUp={(start) => ({ start, firstOut: "" })}
      />
    </Card>
  );
}

function pickSeats() {
  change({ saving: "1", step: "0", ...defaults("view", "lesson"), ...toolsOutOfTheWay() });
  moveFocus(landmarks.circle);
}

export const PickSeats = () => <Button id="pick-seats" message="pick-seats" onClick={pickSeats} />;
