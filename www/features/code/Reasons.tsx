// Why an output is not this game's, and what to do about it.
import { say } from "#i18n/catalogue.ts";
import { phrase } from "#i18n/markup.tsx";
import { change } from "#state/store.ts";
import { state } from "#state/values.ts";
import { Button } from "#ui/Button.tsx";
import { moveFocus } from "#ui/landmarks.ts";
import { programLineOf, type Cause, type Explanation } from "#wasm";
import { adopt, checkTitle } from "./check.ts";
import { linesOf } from "./current.ts";
import { showStep } from "./playback.ts";

function causeInWords(cause: Cause) {
  const { key, ...facts } = cause;
  return phrase(`code-cause-${cause.key === "slip" ? cause.slip : key}`, facts);
}

function LineToLookAt({ cause }: { cause: Cause }) {
  const { program, statement } = programLineOf({ cause, program: state.program });
  const lines = linesOf(program);
  const ours = lines.filter((line) => line.statement === statement);
  const facts = { line: lines.indexOf(ours[0]) + 1, program: say(`code-program-${program}`) };
  function watch() {
    change({ program });
    showStep((step) => step.statement === statement);
  }
  return (
    <div class="code-look">
      <span class="soft">{say("code-look-at", facts)}</span>
      <code lang="en" translate={false}>
        {ours.map(({ text }) => text.slice(ours[0].text.search(/\S/))).join("\n")}
      </code>
      <Button class="small" message="code-show-line" onClick={watch} />
    </div>
  );
}

/** Another n is more often the page's mistake than the program's, so it is settled first. */
export function Reasons({ explanation: { causes, setup } }: { explanation: Explanation }) {
  const resized = causes.find((cause) => cause.key === "other-size");
  const thenFocus = (act: () => void) => () => {
    act();
    moveFocus(checkTitle, { preventScroll: true });
  };
  if (resized)
    return (
      <>
        {causes.map((cause) => (
          <p>{causeInWords(cause)}</p>
        ))}
        <Button
          id="code-adopt"
          class="primary"
          message="code-adopt-size"
          facts={{ n: resized.size }}
          onClick={thenFocus(() => change({ n: String(resized.size) }))}
        />
      </>
    );
  return (
    <>
      {causes.map((cause) => (
        <>
          <p>{causeInWords(cause)}</p>
          <LineToLookAt cause={cause} />
        </>
      ))}
      {setup && (
        <Button id="code-adopt" message="code-adopt" onClick={thenFocus(() => adopt(setup))} />
      )}
    </>
  );
}

export const Possibilities = ({ explanations }: { explanations: Explanation[] }) =>
  explanations.length === 0 ? null : (
    <>
      <p>{say("code-possibilities")}</p>
      <ul>
        {explanations.map(({ causes }) => (
          <li>{causes.map((cause) => [causeInWords(cause), say("between-sentences")])}</li>
        ))}
      </ul>
    </>
  );
