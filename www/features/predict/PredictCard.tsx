// Guess first: votes, the table of results, and the pattern explained.
import { useLayoutEffect, useRef } from "preact/hooks";
import { say } from "#i18n/catalogue.ts";
import { phrase } from "#i18n/markup.tsx";
import { isStandard } from "#state/derived.ts";
import { patternOfGame } from "#state/game-phrases.ts";
import { isPapersGame } from "#state/game.ts";
import { defaults } from "#state/keys.ts";
import { announce } from "#state/notices.ts";
import { change } from "#state/store.ts";
import { state } from "#state/values.ts";
import { Button } from "#ui/Button.tsx";
import { Card } from "#ui/Card.tsx";
import { KeyCheck } from "#ui/Check.tsx";
import { landmarks, moveFocus, scrollIntoView } from "#ui/landmarks.ts";
import { KeyBox } from "#ui/TextBox.tsx";
import { Ballot } from "./Ballot.tsx";
import "./predict.css";
import { nextHidden, Results, reveal } from "./Results.tsx";

function explanation() {
  const { k } = state;
  const keys = isPapersGame.value
    ? [
        ...(isStandard.value ? [] : ["pattern-standard-rules"]),
        ...["pattern", "pattern-reason"],
        ...(k === 2n ? ["pattern-shortcut"] : []),
      ]
    : [patternOfGame()];
  return keys.map((key) => <p>{say(key, { k })}</p>);
}

function setGuessing(isOn: boolean) {
  change(isOn ? { predict: "1", view: "explore" } : defaults("predict"));
  moveFocus(landmarks.circle, { preventScroll: isOn });
}

export const GuessFirst = () => (
  <Button
    id="guess-first"
    class="small"
    message="guess-first"
    hidden={state.predict}
    onClick={() => setGuessing(true)}
  />
);

export function PredictCard() {
  const [prose, isOn] = [useRef<HTMLDivElement>(null), state.predict];
  // What was last read out may hold an answer.
  useLayoutEffect(() => void (isOn && announce("")), [isOn]);
  const actions = (
    <Button id="leave-predict" message="leave-predict" onClick={() => setGuessing(false)} />
  );
  return (
    <Card name="predict" title={say("guess-first")} hidden={!isOn} actions={actions}>
      <Ballot />
      <Results />
      <div class="row reveal">
        <Button
          id="reveal-next"
          message="reveal-next"
          disabled={nextHidden() === undefined}
          onClick={() => reveal(nextHidden())}
        />
        <Button
          id="hide-results"
          message="hide-results"
          onClick={() => change(defaults("shown"))}
        />
        <span class="control table-size">
          <label for="upto">{phrase("upto-label")}</label>
          <KeyBox name="upto" class="short" />
        </span>
        <KeyCheck
          name="explain"
          class="explain"
          message="explain-label"
          onChange={() => scrollIntoView(prose)}
        />
      </div>
      <div id="explanation" ref={prose} class="prose">
        {isOn && state.explain && explanation()}
      </div>
    </Card>
  );
}
