// Where a student pastes what their own program printed.
import { attributesOf, say } from "#i18n/catalogue.ts";
import { phrase } from "#i18n/markup.tsx";
import { isStandard } from "#state/derived.ts";
import { state } from "#state/values.ts";
import { Button } from "#ui/Button.tsx";
import { Card } from "#ui/Card.tsx";
import { Progress } from "#ui/Progress.tsx";
import { KeyBox } from "#ui/TextBox.tsx";
import { programOutputLimit } from "#wasm";
import { checkCard, checkTitle, output, outputBox, outputCheck, resetRules } from "./check.ts";
import { Verdict } from "./Verdict.tsx";

const Input = () => (
  <div class="row" role="group" aria-labelledby="code-check-input">
    <span id="code-check-input">{say("code-check-input")}</span>
    <span class="row">
      {(["n", "k"] as const).map((name) => (
        <label>
          <i>{name}</i> = <KeyBox name={name} id={`code-${name}`} class="short" />
        </label>
      ))}
    </span>
  </div>
);

const OtherRules = () => (
  <p class="note" hidden={isStandard.value && !state.skip && !state.cards}>
    {say("code-other-rules")}{" "}
    <Button id="code-reset-rules" class="small" message="code-reset-rules" onClick={resetRules} />
  </p>
);

const OutputBox = () => (
  <textarea
    {...attributesOf("code-output")}
    id="code-output"
    ref={outputBox}
    rows={3}
    aria-describedby="code-output-hint"
    autocomplete="off"
    autocapitalize="off"
    spellcheck={false}
    value={output.value}
    onInput={({ currentTarget }) => (output.value = currentTarget.value)}
  />
);

export const CheckCard = () => (
  <Card name="code-check" ref={checkCard} titleRef={checkTitle}>
    <Input />
    <label for="code-output">{phrase("code-output")}</label>
    <OutputBox />
    <p id="code-output-hint" class="soft">
      {say("code-output-hint", { most: programOutputLimit() })}
    </p>
    <Progress of={[outputCheck]} />
    <OtherRules />
    <Verdict />
  </Card>
);
