// n and k, and the answer beside them.
import type { ComponentChildren } from "preact";
import { attributesOf } from "#i18n/catalogue.ts";
import { phrase } from "#i18n/markup.tsx";
import { currentView } from "#state/derived.ts";
import { usesK } from "#state/game.ts";
import { state } from "#state/values.ts";
import { traitsOf } from "#state/views.ts";
import { landmarks } from "#ui/landmarks.ts";
import { KeySlider, Nudge } from "#ui/Slider.tsx";
import { KeyBox } from "#ui/TextBox.tsx";
import "./question.css";

const Control = ({ name, label, hidden }: { name: "n" | "k"; label: string; hidden?: boolean }) => (
  <div id={`${name}-control`} class="control" hidden={hidden}>
    <label id={`${name}-label`} for={name}>
      {phrase(label)}
    </label>
    <KeySlider name={name} />
    <Nudge name={name} by={-1} />
    <KeyBox name={name} ref={name === "k" ? landmarks.kBox : undefined} />
    <Nudge name={name} by={1} />
  </div>
);

interface QuestionProps {
  hidden: boolean;
  /** What stands under the sliders. */
  game: ComponentChildren;
  children: ComponentChildren;
}

export function Question({ hidden, game, children }: QuestionProps) {
  const playsOwnGame = !traitsOf(currentView.value).papersGameOnly;
  const isFirstCount = playsOwnGame && (state.held || state.grow);
  return (
    <section class="question" hidden={hidden} {...attributesOf("question")}>
      <div class="inputs">
        <Control name="n" label="n-label" />
        <Control
          name="k"
          label={isFirstCount ? "k-label-first" : "k-label"}
          hidden={playsOwnGame && !usesK.value}
        />
        {game}
      </div>
      {children}
    </section>
  );
}
