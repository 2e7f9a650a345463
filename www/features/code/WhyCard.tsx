// The two questions that everyone asks of the recursion and the loop.
import { phrase } from "#i18n/markup.tsx";
import { Button } from "#ui/Button.tsx";
import { Card } from "#ui/Card.tsx";
import type { ProgramStep } from "#wasm";
import { run } from "./current.ts";
import { showStep } from "./playback.ts";

/** In the full circle the numbers from 0 lie beside the seats that they stand for. */
const isLastShift = ({ note }: ProgramStep) => note.key === "shift" && note.size === run.value.n;
const addsOne = ({ note }: ProgramStep) => note.key === "add-one";

export const WhyCard = () => (
  <div class="pair">
    <Card name="code-why-shift">
      <p>{phrase("code-why-shift")}</p>
      <Button id="code-show-shift" message="code-why-show" onClick={() => showStep(isLastShift)} />
    </Card>
    <Card name="code-why-ones">
      <p>{phrase("code-why-ones")}</p>
      <Button id="code-show-ones" message="code-why-show" onClick={() => showStep(addsOne)} />
    </Card>
  </div>
);
