// What the check found, in words and on the circle.
import type { ComponentChildren } from "preact";
import { say } from "#i18n/catalogue.ts";
import { phrase } from "#i18n/markup.tsx";
import { currentRules, nWithin } from "#state/derived.ts";
import { change } from "#state/store.ts";
import { state } from "#state/values.ts";
import { Button } from "#ui/Button.tsx";
import { Canvas } from "#ui/Canvas.tsx";
import { drawWrongTurn, type Check, type OutputDoubt, type Verdict as Found } from "#wasm";
import { outputCheck } from "./check.ts";
import { Possibilities, Reasons } from "./Reasons.tsx";

type Mistake = Extract<Found, { kind: "not-right" }>["detail"];

/** A longer list is shown around its first wrong place. */
const MOST_LISTED = 50;

const Headline = ({ children }: { children: ComponentChildren }) => (
  <p class="headline">{children}</p>
);

function Seats({
  message,
  seats,
  place = 0,
}: {
  message: string;
  seats: bigint[];
  place?: number;
}) {
  const start = Math.max(0, place - MOST_LISTED + 10);
  return (
    <div id={message} class="code-seats">
      <span class="soft">{say(message)}</span>
      <p>
        {start > 0 && <span>…</span>}
        {seats.slice(start, start + MOST_LISTED).map((seat, index) => {
          const Tag = start + index + 1 === place ? "mark" : "span";
          return <Tag>{`${seat} `}</Tag>;
        })}
        {seats.length > start + MOST_LISTED && <span>…</span>}
      </p>
    </div>
  );
}

function Unread({ doubt }: { doubt: OutputDoubt }) {
  const { key, ...facts } = doubt;
  return (
    <>
      <Headline>{phrase(`code-unread-${key}`, facts)}</Headline>
      {doubt.key === "other-input" && (
        <Button
          id="code-adopt"
          message="code-adopt-input"
          facts={facts}
          onClick={() => change({ n: String(doubt.n), k: String(doubt.k), skip: "" })}
        />
      )}
    </>
  );
}

/** @param place in the leaving order, from 1 */
function WrongTurn({ place, printed }: { place: number; printed?: bigint }) {
  const n = Number(nWithin("circle") ?? 0);
  const setting = { n, k: state.k, rules: currentRules() };
  const seat = printed !== undefined && printed >= 0 && printed <= n ? Number(printed) : undefined;
  return n === 0 ? null : (
    <Canvas
      id="code-turn"
      role="img"
      aria-label={say("code-turn-picture")}
      draw={(sheet) => drawWrongTurn(sheet, setting, place, seat)}
    />
  );
}

function WrongSurvivor({ printed, mistake }: { printed: bigint; mistake: Mistake }) {
  return (
    <>
      <Headline>{phrase("code-not-survivor", { printed, expected: mistake.expected[0] })}</Headline>
      <Possibilities explanations={mistake.explanations} />
      <p>{say("code-ask-for-order")}</p>
      <WrongTurn place={Number(nWithin("circle"))} printed={printed} />
    </>
  );
}

function WrongOrder({ seats, mistake }: { seats: bigint[]; mistake: Mistake }) {
  const { firstWrong: place, expected: order, explanations } = mistake;
  const [explanation] = explanations;
  const [printed, expected] = [seats.at(place - 1), order.at(place - 1)];
  const fault = printed === undefined ? "missing" : expected === undefined ? "extra" : "wrong";
  const kind = !explanation ? "no-cause" : explanation.setup ? "other-game" : "slip";
  return (
    <>
      <Headline>{say(`code-${kind}`)}</Headline>
      {explanation && <Reasons explanation={explanation} />}
      <div class="code-comparison">
        <div>
          <Seats message="code-taken" seats={seats} place={place} />
          <Seats message="code-expected" seats={order} place={place} />
          <p>{phrase(`code-first-${fault}`, { place, printed, expected })}</p>
        </div>
        <WrongTurn place={place} printed={printed} />
      </div>
    </>
  );
}

function Finding({ check: { seats, verdict } }: { check: Check }) {
  if (verdict.kind === "unread") return <Unread doubt={verdict.detail} />;
  if (verdict.kind === "right")
    return (
      <>
        <Headline>{say(`code-right-${verdict.detail}`)}</Headline>
        <Seats message="code-taken" seats={seats} />
      </>
    );
  if (seats.length === 1) return <WrongSurvivor printed={seats[0]} mistake={verdict.detail} />;
  return <WrongOrder seats={seats} mistake={verdict.detail} />;
}

function attributesOf(verdict: Found) {
  if (verdict.kind !== "not-right") return { "data-verdict": verdict.kind };
  const { explanations, firstWrong } = verdict.detail;
  const name = explanations.length > 0 ? "explained" : "wrong";
  return { "data-verdict": name, "data-first-wrong": firstWrong };
}

export function Verdict() {
  const { value: check, refusal } = outputCheck;
  const attributes = check ? attributesOf(check.verdict) : refusal && { "data-verdict": "unread" };
  return (
    <div id="code-verdict" aria-live="polite" {...attributes}>
      {check && <Finding check={check} />}
      {check?.hasCrashed && <p class="note">{say("code-crashed")}</p>}
      {refusal && <Headline>{phrase("code-unread-too-large")}</Headline>}
    </div>
  );
}
