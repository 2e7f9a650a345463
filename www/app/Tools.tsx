// The "More tools" panel.
import { computed } from "@preact/signals";
import { createRef } from "preact";
import { catalogue, say } from "#i18n/catalogue.ts";
import { onKeys } from "#lib/keyboard.ts";
import { classList } from "#state/class-list.ts";
import { currentView } from "#state/derived.ts";
import { change } from "#state/store.ts";
import { state } from "#state/values.ts";
import { Button } from "#ui/Button.tsx";
import { Fold, Note } from "#ui/Card.tsx";
import { usePageMode } from "#ui/hooks.ts";
import { landmarks, moveFocus } from "#ui/landmarks.ts";
import { CircleExports } from "../features/circle/CircleExports.tsx";
import { CircleGif } from "../features/circle/CircleGif.tsx";
import { Cite } from "../features/cite/Cite.tsx";
import { GameChoice } from "../features/game/GameChoice.tsx";
import { ClassNames } from "../features/names/ClassNames.tsx";
import { entries } from "../features/names/saved.ts";
import { PlotExports } from "../features/plot/PlotExports.tsx";
import { EnterProjector } from "../features/projector/Projector.tsx";
import { Questions } from "../features/questions/Questions.tsx";
import { HouseRules } from "../features/rules/HouseRules.tsx";
import { PickSeats } from "../features/saving/SavingCard.tsx";
import { Share } from "../features/share/Share.tsx";
import "./tools.css";

const title = createRef<HTMLHeadingElement>();
const hasClass = computed(() => classList.value.text !== "" || entries.value.length > 0);
const isOpen = computed(() => state.tools && !state.embed);

function setOpen(opens: boolean) {
  change({ tools: opens ? "1" : "" }, "tools");
  moveFocus(opens ? title : landmarks.toolsToggle);
}

const close = () => setOpen(false);

export const ToolsToggle = () => (
  <Button
    id="tools-toggle"
    ref={landmarks.toolsToggle}
    icon="tools"
    aria-expanded={isOpen.value}
    aria-controls="tools"
    onClick={() => setOpen(!state.tools)}
  >
    <span>{say("tools-toggle")}</span>
  </Button>
);

export function Tools() {
  usePageMode("tools", isOpen.value);
  return (
    <aside
      id="tools"
      ref={landmarks.tools}
      aria-labelledby="tools-title"
      hidden={!isOpen.value}
      onKeyDown={onKeys({ Escape: close })}
    >
      <header>
        <h2 id="tools-title" ref={title} tabindex={-1}>
          {say("tools-title")}
        </h2>
        <Button id="tools-close" message="tools-close" onClick={close} />
      </header>
      <EnterProjector id="projector" />
      <GameChoice />
      {currentView.value !== "teach" && (
        <Fold id="name-tools" message="name-tools" opensWhen={hasClass.value}>
          <ClassNames />
        </Fold>
      )}
      <HouseRules />
      <Questions>
        <PickSeats />
      </Questions>
      <Share>
        <PlotExports />
        <CircleGif id="export-circle-gif" />
        <CircleExports />
      </Share>
      <Cite />
      <Note id="language-note" class="soft">
        {catalogue.value.locale !== "en" && say("language-note")}
      </Note>
    </aside>
  );
}
