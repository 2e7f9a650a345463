// Downloads of the circle and its leaving order.
import { limits } from "#engine/limits.ts";
import { OneOffTask } from "#engine/one-off.ts";
import { say } from "#i18n/catalogue.ts";
import { localSeparator } from "#lib/csv.ts";
import { names } from "#state/class-list.ts";
import { circleSize, currentRules, nWithin } from "#state/derived.ts";
import { gameLabel } from "#state/game.ts";
import { refuseAction } from "#state/notices.ts";
import { firstLabel } from "#state/numbering.ts";
import { state } from "#state/values.ts";
import { Button } from "#ui/Button.tsx";
import { sheetOn } from "#ui/Canvas.tsx";
import { Progress } from "#ui/Progress.tsx";
import { download } from "#ui/transfer.tsx";
import { circleLook, drawCircle } from "./picture.ts";

const PNG_RATIO = 2;

const orderFile = new OneOffTask("orderCsv", refuseAction);

/** Draws the picture again, sharp enough for a slide. */
function savePng() {
  const look = circleLook.value;
  if (!look) return;
  const canvas = document.createElement("canvas");
  const name = `josephus-circle-n${circleSize()}-${gameLabel()}.png`;
  drawCircle(sheetOn(canvas, { ...look, ratio: Math.max(look.ratio, PNG_RATIO) }));
  canvas.toBlob((blob) =>
    blob ? download(name, blob, blob.type) : refuseAction(say("export-no-png")),
  );
}

function saveOrder() {
  const n = nWithin("list");
  if (n === undefined) return refuseAction(say("export-order-too-long", { most: limits.list }));
  const game = { n: Number(n), k: state.k, rules: currentRules() };
  const byLabel = names.value.map((name, index) => [firstLabel(state) + index, name]);
  const name = `josephus-order-n${n}-${gameLabel()}.csv`;
  orderFile.start(
    { game, names: Object.fromEntries(byLabel), separator: localSeparator() },
    (csv) => download(name, csv, "text/csv"),
  );
}

export const CircleExports = () => (
  <>
    <Button id="export-circle-png" message="export-circle-png" onClick={savePng} />
    <Button id="export-order" message="export-order" hidden={state.predict} onClick={saveOrder} />
    <Progress class="export-work" of={[orderFile.task]} />
  </>
);
