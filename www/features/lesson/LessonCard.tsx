// The pupils' side of the lesson: a question beside the picture. The teacher's side is in the notes.
import { useEffect } from "preact/hooks";
import { say, sentences } from "#i18n/catalogue.ts";
import { phrase } from "#i18n/markup.tsx";
import { names } from "#state/class-list.ts";
import { circleSize, isStandard } from "#state/derived.ts";
import { isPapersGame } from "#state/game.ts";
import { CARDS, type Card } from "#state/lesson.ts";
import { announce } from "#state/notices.ts";
import { state } from "#state/values.ts";
import { Button } from "#ui/Button.tsx";
import { Note } from "#ui/Card.tsx";
import { HomeworkCode } from "#ui/HomeworkCode.tsx";
import { usePageMode } from "#ui/hooks.ts";
import { landmarks } from "#ui/landmarks.ts";
import { useClicker, type StepsByPart } from "./clicker.ts";
import "./lesson.css";
import { currentCard, leave, place, turnTo } from "./turning.ts";

const FINDINGS = ["lap", "power", "step"];

/** Whenever the circle is not exactly the class, the card says so. */
function classInWords() {
  const [pupils, size] = [names.value.length, circleSize()];
  if (pupils === 0 || pupils === size) return "";
  if (size < pupils) return say("lesson-fewer-seats", { pupils, size });
  return say("lesson-more-seats", { pupils, spare: size - pupils });
}

/** Whether the teacher has changed the game, so that the page's own rule must stand for the card's words. */
const isAltered = ({ scene, parts }: Card) =>
  !isStandard.value || (!parts.includes("plot") && scene(undefined).k !== String(state.k));

function Words({ card }: { card: Card }) {
  const [key, n] = [`lesson-${card.name}`, circleSize()];
  const facts = { n, oneIsOut: names.value.length === n + 1 };
  const read = sentences(...["", ".tell", ".ask"].map((part) => say(key + part, facts)));
  useEffect(() => announce(read), [key]);
  return (
    <>
      <h2 id="lesson-title" ref={landmarks.lessonTitle} tabindex={-1}>
        {phrase(key)}
      </h2>
      <p id="lesson-tell" hidden={isAltered(card)}>
        {phrase(`${key}.tell`, facts)}
      </p>
      {card.parts.includes("homework") && (
        <ol id="lesson-findings">
          {FINDINGS.map((finding) => (
            <li>{phrase(`finding-${finding}`)}</li>
          ))}
        </ol>
      )}
      <p id="lesson-ask">{phrase(`${key}.ask`, facts)}</p>
      <Note id="lesson-class" class="soft">
        {isPapersGame.value ? classInWords() : say("lesson-papers-game")}
      </Note>
    </>
  );
}

const Homework = () => (
  <section id="lesson-homework" class="card" aria-labelledby="lesson-homework-title">
    <h2 id="lesson-homework-title">{say("homework-title")}</h2>
    <HomeworkCode>
      <p>{say("homework-for-pupils")}</p>
    </HomeworkCode>
  </section>
);

export function LessonCard({ steps }: { steps: StepsByPart }) {
  const [number, total, card] = [place.value, CARDS.length, currentCard.value];
  usePageMode("lesson", card ? [...card.parts, isAltered(card) ? "rule" : ""].join(" ") : false);
  useClicker(steps);
  return (
    <>
      <section id="lesson-card" class="card no-print" aria-labelledby="lesson-title" hidden={!card}>
        <header>
          <p id="lesson-place" class="soft">
            {card && say("lesson-place", { place: number, total })}
          </p>
          <Button
            id="lesson-back"
            message="lesson-back"
            disabled={number <= 1}
            onClick={() => turnTo(place.value - 1)}
          />
          <Button
            id="lesson-next"
            message={number < total ? "lesson-next" : "lesson-finish"}
            onClick={() => (place.value < total ? turnTo(place.value + 1) : leave())}
          />
          <Button id="leave-lesson" message="leave-lesson" onClick={leave}>
            ×
          </Button>
        </header>
        {card && <Words card={card} />}
      </section>
      {card?.parts.includes("homework") && <Homework />}
    </>
  );
}
