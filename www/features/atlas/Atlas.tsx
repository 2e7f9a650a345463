// The atlas: every k at once.
import { useLayoutEffect } from "preact/hooks";
import { limits } from "#engine/limits.ts";
import { attributesOf, say } from "#i18n/catalogue.ts";
import { phrase } from "#i18n/markup.tsx";
import { limitNumeral } from "#i18n/numerals.ts";
import { refusalInWords } from "#i18n/refusals.ts";
import { currentView, hasNoHouseRules } from "#state/derived.ts";
import type { View } from "#state/views.ts";
import { Button } from "#ui/Button.tsx";
import { Canvas } from "#ui/Canvas.tsx";
import { Card, Note } from "#ui/Card.tsx";
import { Link } from "#ui/Link.tsx";
import { PrintButton } from "#ui/PrintDialog.tsx";
import { Progress } from "#ui/Progress.tsx";
import { KeyBox } from "#ui/TextBox.tsx";
import type { AtlasWindow } from "#wasm";
import "./atlas.css";
import { gestures, resetZoom, zoomIn, zoomOut, zoomToNumbers } from "./moves.ts";
import { atlasFigure, atlasLook, cells, drawCells, printedCells } from "./picture.ts";
import { Pointer } from "./Pointer.tsx";
import { endsOf } from "./window.ts";

const Zooms = () => (
  <div class="row">
    <Button id="atlas-numbers" message="atlas-numbers" onClick={zoomToNumbers} />
    <Button id="atlas-zoom-out" message="zoom-out" onClick={zoomOut}>
      −
    </Button>
    <Button id="atlas-zoom-in" message="zoom-in" onClick={zoomIn}>
      +
    </Button>
    <Button id="atlas-reset" message="zoom-reset" icon="restart" onClick={resetZoom} />
  </div>
);

const WindowBoxes = ({ across, up }: Partial<AtlasWindow>) => (
  <div class="row">
    <span class="row">
      <label for="left">{phrase("left-label")}</label>
      <KeyBox name="left" />
      <label for="across">{say("across-label")}</label>
      <KeyBox name="across" class="short" placeholder={across?.toString()} />
    </span>
    <span class="row">
      <label for="bottom">{phrase("bottom-label")}</label>
      <KeyBox name="bottom" />
      <label for="up">{say("up-label")}</label>
      <KeyBox name="up" class="short" placeholder={up?.toString()} />
    </span>
    <Link to={{ view: "explore" }}>{say("atlas-play")}</Link>
    <PrintButton id="export-atlas" figure={atlasFigure} />
  </div>
);

function Atlas() {
  useLayoutEffect(cells.collect, []);
  useLayoutEffect(printedCells.collect, []);
  const [isShown, window] = [currentView.value === "atlas", cells.window.value];
  const most = { n: limitNumeral(limits.plotN), k: limits.plotK, side: limits.atlasSide };
  return (
    <Card name="atlas" hidden={!isShown} actions={<Zooms />}>
      <p id="atlas-lead" class="soft">
        {phrase("atlas-lead")}
      </p>
      <Note id="atlas-note">{!hasNoHouseRules() && say("atlas-standard-rules")}</Note>
      <Canvas
        id="atlas"
        look={atlasLook}
        draw={drawCells}
        tabindex={0}
        role="application"
        aria-describedby="atlas-text"
        {...attributesOf("atlas")}
        {...gestures.handlers}
      >
        <Pointer />
        <Note id="atlas-refusal" role="status">
          {refusalInWords(cells.refusal)}
        </Note>
        <Progress id="atlas-work" class="overlay" of={[cells]} />
      </Canvas>
      <p id="atlas-text" class="unseen">
        {window && say("atlas-window", endsOf(window))}
      </p>
      {isShown && <WindowBoxes {...window} />}
      <p id="atlas-limits" class="soft">
        {phrase("atlas-paper")} {say("atlas-limits", most)}
      </p>
    </Card>
  );
}

export const view: View = {
  component: Atlas,
  link: { menu: "research", place: 3 },
  isKept: true,
  papersGameOnly: true,
};
