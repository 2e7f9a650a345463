// The teacher's side of the whole lesson, to print: what to do, what to ask, and the answers.
import { UNLIMITED } from "#engine/jobs.ts";
import { attributesOf, isolated, say } from "#i18n/catalogue.ts";
import { phrase } from "#i18n/markup.tsx";
import { names } from "#state/class-list.ts";
import { STANDARD_RULES } from "#state/derived.ts";
import { homeworkSet } from "#state/homework.ts";
import { CARDS, pupilsAmong, type Card } from "#state/lesson.ts";
import type { View } from "#state/views.ts";
import { HomeworkCode } from "#ui/HomeworkCode.tsx";
import { Printout } from "#ui/Printout.tsx";
import { answer } from "#wasm";
import "./teacher-notes.css";

/** For the circle that the card sets, whatever game and house rules the page has now. */
function factsOf({ scene }: Card) {
  const pupils = pupilsAmong(names.value.length);
  const { n = "", k = "" } = scene(pupils);
  const question = { n, k: BigInt(k), rules: STANDARD_RULES, ask: { lastSeats: 1 } };
  const seat = Number(answer(UNLIMITED, question).numbers[0]);
  const name = isolated(names.value[seat - 1]);
  return {
    class: pupils !== undefined,
    n: Number(n),
    seat: name ? say("named-seat", { seat, name }) : seat,
  };
}

function Entry({ card }: { card: Card }) {
  const [key, facts] = [`lesson-${card.name}`, factsOf(card)];
  return (
    <li>
      <header>
        <h3>{phrase(key)}</h3>
        <span class="soft">{say("notes-minutes", { minutes: card.minutes })}</span>
      </header>
      <p>{phrase(`${key}.do`, facts)}</p>
      <p class="asked">{phrase(`${key}.ask`, facts)}</p>
      <p class="answered">{phrase(`${key}.answer`, facts)}</p>
    </li>
  );
}

function TeacherNotes() {
  const pupils = pupilsAmong(names.value.length);
  return (
    <Printout>
      <section id="notes" class="card" {...attributesOf("notes")}>
        <h2>{say("notes-title")}</h2>
        <p>{say("notes-lead", { class: pupils !== undefined, pupils })}</p>
        <p>{phrase("notes-controls")}</p>
        <ol>
          {CARDS.map((card) => (
            <Entry card={card} />
          ))}
        </ol>
        <HomeworkCode>
          <h3>{say("notes-homework", { set: String(homeworkSet.value) })}</h3>
          <p>{say("homework-for-teachers")}</p>
        </HomeworkCode>
      </section>
    </Printout>
  );
}

export const view: View = { component: TeacherNotes, hidesQuestion: true, keepsSecret: true };
