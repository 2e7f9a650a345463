// One program, run line by line beside its picture.
import { say, sentences } from "#i18n/catalogue.ts";
import { phrase } from "#i18n/markup.tsx";
import { isStandard } from "#state/derived.ts";
import { change } from "#state/store.ts";
import { state } from "#state/values.ts";
import { Button } from "#ui/Button.tsx";
import { Canvas } from "#ui/Canvas.tsx";
import { Card } from "#ui/Card.tsx";
import { KeySelect } from "#ui/Select.tsx";
import { copy } from "#ui/transfer.tsx";
import { drawProgram, type Sheet } from "#wasm";
import { goToCheck } from "./check.ts";
import { LANGUAGES, lines, PROGRAMS, run, runRequest } from "./current.ts";
import { Listing } from "./Listing.tsx";
import { bench, isPlaying, position, runCard, step, stepIndex } from "./playback.ts";
import { Transport } from "./Transport.tsx";

function draw(sheet: Sheet) {
  const arriving = Math.ceil(position.value);
  drawProgram(sheet, runRequest.value, arriving, 1 + position.value - arriving);
}

const copyProgram = () => copy(lines.value.map(({ text }) => `${text}\n`).join(""), "code-copied");

const Choices = () => (
  <div class="code-choices">
    <div id="code-programs" role="group" aria-label={say("code-programs.aria-label")}>
      {PROGRAMS.map((program) => (
        <Button
          data-program={program}
          message={`code-program-${program}`}
          aria-pressed={program === state.program}
          onClick={() => change({ program })}
        />
      ))}
    </div>
    <div class="row">
      <KeySelect
        name="code"
        id="code-language"
        aria-label={say("code-language")}
        options={Object.keys(LANGUAGES)}
        labelOf={(language) => say(`code-language-${language}`)}
      />
      <Button id="code-copy" message="code-copy" onClick={copyProgram} />
    </div>
  </div>
);

/** A value that the line has just set is marked. */
function Values() {
  const { variables, printed } = step.value;
  const before = run.value.steps[stepIndex.value - 1]?.variables ?? [];
  return (
    <dl class="code-values">
      <dt>{say("code-variables")}</dt>
      <dd id="code-variables" translate={false}>
        {variables.map(({ name, value, isNode }) => {
          const isKept = before.some((old) => old.name === name && old.value === value);
          const text = `${name} ${isNode ? "→" : "="} ${value}`;
          return <code class={isKept ? undefined : "changed"}>{text}</code>;
        })}
      </dd>
      <dt>{say("code-printed")}</dt>
      <dd id="code-printed">
        <code>{printed.join(" ")}</code>
      </dd>
    </dl>
  );
}

function Narration() {
  const { key, ...facts } = step.value.note;
  return (
    <p id="code-note" aria-live={isPlaying.value ? "off" : "polite"}>
      {phrase(`code-note-${key}`, facts)}
    </p>
  );
}

function Caveats() {
  const { n, k } = run.value;
  const said = sentences(
    BigInt(n) !== state.n.value && say("code-smaller-circle", { size: n }),
    k !== state.k && say("code-smaller-count", { k }),
    !isStandard.value && say("code-standard-game"),
  );
  return (
    <p id="code-caveats" class="soft" hidden={!said}>
      {said}
    </p>
  );
}

function HowToRun() {
  const { file, command } = LANGUAGES[state.code];
  const facts = {
    file: <code translate={false}>{file}</code>,
    command: <code translate={false}>{command(`${run.value.n} ${run.value.k}`)}</code>,
  };
  return <p class="soft code-how">{phrase("code-how-to-run", facts)}</p>;
}

export const RunCard = () => (
  <Card
    name="code-run"
    ref={runCard}
    actions={
      <Button id="code-to-check" message="code-to-check" onClick={goToCheck}>
        <span aria-hidden="true">↓</span>
      </Button>
    }
  >
    <Choices />
    <Caveats />
    <div class="code-bench" ref={bench}>
      <Listing />
      <Canvas id="code-picture" role="img" aria-label={say("code-picture")} draw={draw} />
      <Values />
      <Narration />
      <Transport />
    </div>
    <HowToRun />
  </Card>
);
