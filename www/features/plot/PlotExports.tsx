// The plot as a figure for print, reduced afresh for the size of the paper, and its values as CSV.
import { computed } from "@preact/signals";
import { limits } from "#engine/limits.ts";
import { OneOffTask } from "#engine/one-off.ts";
import { Task } from "#engine/task.ts";
import { say } from "#i18n/catalogue.ts";
import { localSeparator } from "#lib/csv.ts";
import { gameKind, gameLabel } from "#state/game.ts";
import { refuseAction } from "#state/notices.ts";
import { state } from "#state/values.ts";
import { Button } from "#ui/Button.tsx";
import { printLook } from "#ui/paper.ts";
import { sceneRequest } from "#ui/PlotCanvas.tsx";
import { PrintButton, printed, saveFigure, type Figure } from "#ui/PrintDialog.tsx";
import { Progress } from "#ui/Progress.tsx";
import { download } from "#ui/transfer.tsx";
import { Plot, type Sheet } from "#wasm";
import {
  isPlottable,
  plot,
  plottedGame,
  plottedKs,
  pointsRequest,
  pointTask,
  wantedPlot,
} from "./plotted.ts";

const valuesFile = new OneOffTask("valuesCsv", refuseAction);

const printTask: Task<"anyScene"> = new Task(
  "anyScene",
  () =>
    printed.value === plotFigure && isPlottable.value && sceneRequest(wantedPlot(), printLook()),
);

export const isPrintable = computed(() => isPlottable.value && plot.task.value !== undefined);

function draw(sheet: Sheet) {
  if (!printTask.value) return;
  const { window, chosen, compared } = wantedPlot();
  const flag = state.flag && { chosen, compared };
  const figure = new Plot(printTask.value, { window, ...flag, hops: [], withLegend: true });
  figure.draw(sheet);
  figure.free();
}

export const plotFigure: Figure = {
  name: () =>
    `josephus-plot-${plottedGame.value ? gameKind.value : `k${plottedKs.value.join("-k")}`}`,
  drawing: () => printTask.value && pointTask.status !== "running" && draw,
  tasks: [printTask, pointTask],
  hasFlag: true,
};

function saveValues() {
  const [{ from, to }, most] = [state, limits.gamePlotN];
  if (plottedGame.value && to > most)
    return refuseAction(say("export-game-values-too-far", { most }));
  const name = `josephus-values-${gameLabel()}.csv`;
  valuesFile.start({ ...pointsRequest(from, to), separator: localSeparator() }, (csv) =>
    download(name, csv, "text/csv"),
  );
}

export const PlotExports = () =>
  state.predict ? null : (
    <>
      <PrintButton
        id="print-plot"
        message="print-plot"
        figure={plotFigure}
        disabled={!isPrintable.value}
      />
      {(["png", "svg"] as const).map((format) => (
        <Button
          id={`export-plot-${format}`}
          message={`export-plot-${format}`}
          disabled={!isPrintable.value}
          onClick={() => saveFigure(plotFigure, format)}
        />
      ))}
      <Button id="export-values" message="export-values" onClick={saveValues} />
      <Progress class="export-work" of={[valuesFile.task, printTask]} />
    </>
  );
