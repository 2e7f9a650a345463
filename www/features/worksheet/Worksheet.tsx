// A printable worksheet for the chosen game, and its answer key. Neither has house rules.
import { UNLIMITED } from "#engine/jobs.ts";
import { attributesOf, isolated, say, sentences } from "#i18n/catalogue.ts";
import { inChunks, upTo } from "#lib/lists.ts";
import { STANDARD_RULES } from "#state/derived.ts";
import { gameRuleInWords, patternOfGame, signedNumeral } from "#state/game-phrases.ts";
import { dealsFirst, gameKind, isPapersGame, otherGame } from "#state/game.ts";
import { countFacts } from "#state/phrases.ts";
import { joinBeats } from "#state/rhyme.ts";
import { state } from "#state/values.ts";
import type { View } from "#state/views.ts";
import { KeyCheck } from "#ui/Check.tsx";
import { HomeworkCode } from "#ui/HomeworkCode.tsx";
import { Printout } from "#ui/Printout.tsx";
import { Table } from "#ui/Table.tsx";
import { leavingOrder } from "#wasm";
import "./worksheet.css";

const RING_SIZES = [5, 7, 10];
const TABLE_SIZES = upTo(16);
const PREDICTED_SIZES = [17, 20, 41];
const STACK_SIZES = [7, 10];
const MOST_HEARTS = 3;

function order(n: number) {
  const firstOut = dealsFirst.value ? "1" : undefined;
  const rules = { ...STANDARD_RULES, game: otherGame.value, firstOut };
  return leavingOrder(UNLIMITED, { n, k: state.k, rules });
}

const lastSeat = (n: number) => order(n)[n - 1];
const listed = (items: Iterable<number>) => [...items].join(say("between-items"));
const hearts = (lives: number) => (lives > MOST_HEARTS ? `♡${lives}` : "♡".repeat(lives));

function ruleInWords() {
  if (gameKind.value === "standard") return say("sheet-rule", countFacts());
  const firstOut = dealsFirst.value ? 1n : undefined;
  return sentences(
    gameRuleInWords({ start: undefined, firstOut, zero: false, reverse: false, remain: 1 }),
    state.counts !== "opposite" && !state.cards && say("sheet-next-turn"),
    state.rhyme && say("sheet-rhyme", { rhyme: isolated(joinBeats(state.rhyme)) }),
  );
}

function stackInWords(n: number) {
  const dealt = order(n);
  const cards = upTo(n).map((seat) => dealt.indexOf(seat) + 1);
  return say("sheet-stack-answer", { n, cards: listed(cards) });
}

function Seat({ seat, size }: { seat: number; size: number }) {
  const [count, lives] = [state.held?.[(seat - 1) % state.held.length], state.lives ?? 1];
  const marks = [count && signedNumeral(count), lives > 1 && hearts(lives)].filter(Boolean);
  const style = { "--turn": `${(seat - 1) / size}turn` };
  return (
    <>
      <span style={style}>{seat}</span>
      {marks.length > 0 && <small style={style}>{marks.join("\n")}</small>}
    </>
  );
}

const Ring = ({ size, isKey }: { size: number; isKey: boolean }) => (
  <figure>
    <div class="ring" role="img" aria-label={say("sheet-ring", { size })}>
      {upTo(size).map((seat) => (
        <Seat seat={seat} size={size} />
      ))}
    </div>
    <figcaption>
      {isKey
        ? say("sheet-ring-answer", { order: listed(order(size)), seat: lastSeat(size) })
        : say("sheet-ring-blank")}
    </figcaption>
  </figure>
);

/** The questions that are answered in words. */
function writtenQuestions(): [question: string, answer: string, lines: number][] {
  const [{ k }, between] = [state, say("between-long-items")];
  if (isPapersGame.value && !state.cards) {
    const seats = PREDICTED_SIZES.map((n) => say("sheet-prediction", { n, seat: lastSeat(n) }));
    return [
      [say("sheet-pattern"), say("pattern", { k }), 2],
      [say("sheet-predict", { sizes: listed(PREDICTED_SIZES) }), seats.join(between), 1],
      [say("sheet-why"), say("pattern-reason", { k }), 5],
    ];
  }
  return [
    [say("sheet-fixed"), `n = ${listed(TABLE_SIZES.filter((n) => lastSeat(n) === n))}`, 1],
    state.cards
      ? [
          say("sheet-stack", { sizes: listed(STACK_SIZES) }),
          STACK_SIZES.map(stackInWords).join(between),
          4,
        ]
      : [say("sheet-open-pattern"), say(patternOfGame()), 5],
  ];
}

function Sheet({ isKey }: { isKey: boolean }) {
  const id = isKey ? "sheet-key" : "sheet";
  return (
    <section id={id} class="card sheet" {...attributesOf(id)}>
      <header>
        {" "}
        <h2>{say(isKey ? "sheet-key-title" : "sheet-title")}</h2>
        {!isKey && <p>{say("sheet-name")}</p>}
      </header>
      <p>{ruleInWords()}</p>
      <ol>
        <li>
          {say("sheet-play")}
          <div class="rings">
            {RING_SIZES.map((size) => (
              <Ring size={size} isKey={isKey} />
            ))}
          </div>
        </li>
        <li>
          {say("sheet-tabulate")}
          <div class="bands">
            {inChunks(TABLE_SIZES, 8).map((sizes) => (
              <Table
                headings={["n", ...sizes]}
                rows={[[say("results-last"), ...sizes.map((n) => isKey && lastSeat(n))]]}
              />
            ))}
          </div>
        </li>
        {writtenQuestions().map(([question, answer, lines]) => (
          <li style={{ flexGrow: isKey ? 0 : lines }}>
            {question}
            {isKey ? <p class="solution">{answer}</p> : upTo(lines).map(() => <div class="line" />)}
          </li>
        ))}
      </ol>
      {!isKey && (
        <HomeworkCode>
          <h3>{say("homework-title")}</h3>
          <p>{say("homework-for-pupils")}</p>
        </HomeworkCode>
      )}
    </section>
  );
}

const Worksheet = () => (
  <Printout options={<KeyCheck id="with-key" name="key" message="with-key-label" />}>
    <Sheet isKey={false} />
    {state.key && <Sheet isKey />}
  </Printout>
);

export const view: View = { component: Worksheet, keepsSecret: true };
