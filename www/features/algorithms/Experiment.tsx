// The paper's timing experiment, rerun in the visitor's browser.
import { computed, signal } from "@preact/signals";
import { OneOffTask } from "#engine/one-off.ts";
import { attributesOf, say, sentences } from "#i18n/catalogue.ts";
import { phrase } from "#i18n/markup.tsx";
import { numeral } from "#i18n/numerals.ts";
import { refuseAction } from "#state/notices.ts";
import { state } from "#state/values.ts";
import { Button } from "#ui/Button.tsx";
import { Canvas } from "#ui/Canvas.tsx";
import { Card, Fold, Note } from "#ui/Card.tsx";
import { KeyCheck } from "#ui/Check.tsx";
import { landmarks } from "#ui/landmarks.ts";
import { PrintButton } from "#ui/PrintDialog.tsx";
import { Progress } from "#ui/Progress.tsx";
import { Table } from "#ui/Table.tsx";
import { download } from "#ui/transfer.tsx";
import { drawProfiles, type Entry, type Experiment as Results, type Grid, type Sheet } from "#wasm";
import { figures, headings, nameOf, PUBLISHED, timesCsv, timesLatex, type Row } from "./timings.ts";

const run = new OneOffTask("experiment", refuseAction);
const results = signal<Results | undefined>(undefined);

/** The paper's four, and this site's own method only on request, as it would be their baseline. */
const shown = computed(
  () => results.value?.entries.filter(({ entry }) => entry !== "ours" || state.ours) ?? [],
);

function start(grid: Grid) {
  results.value = undefined;
  run.start(grid, (arrived) => (results.value = arrived));
}

const ranking = (rows: Row[]) =>
  [...rows]
    .sort((a, b) => a.summary.mean - b.summary.mean)
    .map(nameOf)
    .join(say("between-items"));

function summary({ problems, disagreements }: Results) {
  const [n, k] = disagreements[0] ?? [];
  const facts = { problems: problems.length, differing: disagreements.length, n, k };
  return sentences(
    say("experiment-ranking", { methods: ranking(shown.value) }),
    say("experiment-check", { ...facts, ours: state.ours }),
  );
}

function againstThePaper() {
  const methods = ranking(PUBLISHED);
  const isSame = ranking(shown.value.filter(({ entry }) => entry !== "ours")) === methods;
  return say(isSame ? "experiment-as-published" : "experiment-not-as-published", { methods });
}

/** @param only the methods that it compares, if not all */
function Profile({ id, figure, only }: { id: string; figure: string; only?: Entry[] }) {
  const draw = (sheet: Sheet) => {
    const held = shown.value.filter(({ entry }) => only?.includes(entry) ?? true);
    const [entries, times] = [held.map(({ entry }) => entry), held.map((timed) => timed.times)];
    if (held.length > 0) drawProfiles(sheet, { entries, times });
  };
  const printed = { name: () => `josephus-figure-${figure}`, drawing: () => draw };
  return (
    <figure>
      <Canvas
        id={id}
        draw={draw}
        role="img"
        aria-describedby="experiment-summary"
        {...attributesOf(id)}
      />
      <figcaption>
        <span>{say(`${id}-caption`)}</span>
        <PrintButton id={`export-${id}`} figure={printed} />
      </figcaption>
    </figure>
  );
}

const Times = ({ rows, caption }: { rows: Row[]; caption: string }) => (
  <Table
    headings={headings()}
    rows={rows.map((row) => [nameOf(row), ...figures(row).map((figure) => numeral(figure))])}
    caption={say(caption)}
  />
);

function Measured({ problems }: Results) {
  const saveLatex = () =>
    download("josephus-table-2.tex", timesLatex(shown.value, problems.length), "text/x-tex");
  const saveCsv = () =>
    download("josephus-timings.csv", timesCsv(shown.value, problems), "text/csv");
  return (
    <div id="measured">
      <div id="measured-times">
        <Times rows={shown.value} caption="times-measured" />
      </div>
      <div class="row">
        <Button id="export-times-latex" message="export-latex" onClick={saveLatex} />
        <Button id="export-times-csv" message="export-times-csv" onClick={saveCsv} />
      </div>
    </div>
  );
}

export function Experiment() {
  const found = results.value;
  return (
    <Card name="experiment">
      <p class="soft">{phrase("experiment-lead")}</p>
      <div class="row">
        <Button
          id="run-sample"
          ref={landmarks.experiment}
          class="primary"
          message="run-sample"
          onClick={() => start("sample")}
        />
        <Button id="run-full" message="run-full" onClick={() => start("full")} />
        <KeyCheck name="ours" message="ours-label" />
      </div>
      <Progress id="experiment-work" of={[run.task]} />
      <p id="experiment-summary" role="status">
        {found && summary(found)}
      </p>
      <Note id="experiment-verdict">{found && againstThePaper()}</Note>
      {found && (
        <div id="profiles" class="pair">
          <Profile id="profile-all" figure="2a" />
          <Profile id="profile-pair" figure="2b" only={["uchiyama", "extremal"]} />
        </div>
      )}
      <div class="pair">
        {found && <Measured {...found} />}
        <div id="published-times">
          <Times rows={PUBLISHED} caption="times-published" />
        </div>
      </div>
      <Fold message="experiment-method-title">
        <p class="soft">{phrase("experiment-method")}</p>
        <p id="experiment-count" class="soft">
          {phrase("experiment-count")}
        </p>
      </Fold>
    </Card>
  );
}
