// The menu of examples.
import { say } from "#i18n/catalogue.ts";
import { whenReady } from "#lib/frame.ts";
import { currentView } from "#state/derived.ts";
import { EXAMPLES, shownExample, type Example } from "#state/examples.ts";
import { defaults } from "#state/keys.ts";
import { change } from "#state/store.ts";
import { traitsOf } from "#state/views.ts";
import { Button } from "#ui/Button.tsx";
import { landmarks, moveFocus, openToolsAt, scrollIntoView } from "#ui/landmarks.ts";
import { Menu } from "#ui/Menu.tsx";

function show({ texts, figure }: Example) {
  const needsExplore = figure || traitsOf(currentView.value).hidesQuestion;
  change({ ...defaults("step"), ...texts, ...(needsExplore && defaults("view")) });
  if (figure) whenReady(() => scrollIntoView(landmarks.plot));
}

function openExperiment() {
  change({ view: "algorithms" });
  moveFocus(landmarks.experiment);
}

const items = (examples: Example[]) =>
  examples.map((example) => (
    <Button
      id={`preset-${example.name}`}
      message={`preset-${example.name}`}
      aria-current={example === shownExample.value || undefined}
      onClick={() => show(example)}
    />
  ));

export const Examples = () => (
  <Menu id="presets" message="presets">
    {items(EXAMPLES.filter(({ figure }) => !figure))}
    <Button
      id="preset-games"
      message="preset-games"
      onClick={() => openToolsAt(landmarks.gameMenu)}
    />
    <p class="soft">{say("presets-paper")}</p>
    {items(EXAMPLES.filter(({ figure }) => figure))}
    <Button id="preset-figure-2" message="preset-figure-2" onClick={openExperiment} />
  </Menu>
);
