// The lesson's card: what to do, what to ask, and the teacher's answers folded away.
import { computed } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { say, sentences } from "#i18n/catalogue.ts";
import { phrase } from "#i18n/markup.tsx";
import { currentGame } from "#state/circle.ts";
import { names } from "#state/class-list.ts";
import { circleSize, currentView } from "#state/derived.ts";
import { isPapersGame } from "#state/game.ts";
import { defaults } from "#state/keys.ts";
import { CARDS, pupilsAmong, type Card } from "#state/lesson.ts";
import { announce } from "#state/notices.ts";
import { seatInWords } from "#state/phrases.ts";
import { addressWith, change, open } from "#state/store.ts";
import { state } from "#state/values.ts";
import { Button } from "#ui/Button.tsx";
import { Fold, Note } from "#ui/Card.tsx";
import { usePageMode } from "#ui/hooks.ts";
import { landmarks, moveFocus, openToolsAt } from "#ui/landmarks.ts";
import "./lesson.css";

/** From 1, and 0 while no card is shown. */
const place = computed(() =>
  state.embed || currentView.value === "worksheet" ? 0 : (state.lesson ?? 0),
);

/** How each card was left, so that turning back finds its votes and results. Another class starts afresh. */
const leftAs = new Map<string, string>();

function leave() {
  change(defaults("lesson"));
  moveFocus(landmarks.toolsToggle);
}

function turnTo(number: number) {
  if (number > CARDS.length) return leave();
  const key = (card: number) => `${card} for ${names.value.length}`;
  leftAs.set(key(place.value), addressWith(defaults("tools", "projector", "speed")).whole);
  open(leftAs.get(key(number)) ?? `lesson=${number}`);
}

function begin() {
  leftAs.clear();
  open("lesson=1", { tools: "" });
  moveFocus(landmarks.lessonNext);
}

export const StartLesson = () => (
  <Button id="start-lesson" message="start-lesson" onClick={begin} />
);

/** Whenever the circle is not exactly the class, the card says so. */
function classInWords() {
  const [pupils, size] = [names.value.length, circleSize()];
  if (pupils === 0 || pupils === size) return "";
  if (size < pupils) return say("lesson-fewer-seats", { pupils, size });
  return say("lesson-more-seats", { pupils, spare: size - pupils });
}

function Words({ card: { name } }: { card: Card }) {
  const { circle, size, lastStep } = currentGame.value;
  const facts = {
    class: pupilsAmong(names.value.length) !== undefined,
    n: size,
    seat: seatInWords(circle.seated(lastStep).at(-1) ?? 1),
  };
  const read = sentences(...["", ".do", ".ask"].map((part) => say(`lesson-${name}${part}`, facts)));
  useEffect(() => announce(read), [name]);
  return (
    <>
      <h2 id="lesson-title">{phrase(`lesson-${name}`)}</h2>
      <p id="lesson-do">{phrase(`lesson-${name}.do`, facts)}</p>
      <p id="lesson-ask">{phrase(`lesson-${name}.ask`, facts)}</p>
      <Note id="lesson-class" class="soft">
        {isPapersGame.value ? classInWords() : say("lesson-papers-game")}
      </Note>
      <div id="lesson-aids" class="row">
        <Button
          id="lesson-names"
          class="small"
          message="lesson-names"
          hidden={place.value !== 1 || names.value.length > 0}
          onClick={() => openToolsAt(landmarks.namesBox)}
        />
        <Button
          id="lesson-worksheet"
          class="small"
          message="worksheet-link"
          hidden={name !== "act" && name !== "table"}
          onClick={() => change({ view: "worksheet" })}
        />
      </div>
      <Fold key={name} id="lesson-answers" message="lesson-answers" hidden={!isPapersGame.value}>
        <p id="lesson-answer">{phrase(`lesson-${name}.answer`, facts)}</p>
      </Fold>
    </>
  );
}

export function LessonCard() {
  const [number, total] = [place.value, CARDS.length];
  const card = number > 0 ? CARDS[number - 1] : undefined;
  usePageMode("lesson", card?.parts.join(" ") ?? false);
  return (
    <section id="lesson-card" class="card no-print" aria-labelledby="lesson-title" hidden={!card}>
      <header>
        <p id="lesson-place" class="soft">
          {card && say("lesson-place", { place: number, total, minutes: card.minutes })}
        </p>
        <Button
          id="lesson-back"
          message="lesson-back"
          disabled={number <= 1}
          onClick={() => turnTo(number - 1)}
        />
        <Button
          id="lesson-next"
          ref={landmarks.lessonNext}
          // A proof has a Next of its own, which comes first.
          class={card?.parts.includes("proof") ? undefined : "primary"}
          message={number < total ? "lesson-next" : "lesson-finish"}
          onClick={() => turnTo(place.value + 1)}
        />
        <Button id="leave-lesson" message="leave-lesson" onClick={leave}>
          ×
        </Button>
      </header>
      {card && <Words card={card} />}
    </section>
  );
}
