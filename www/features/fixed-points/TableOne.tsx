// The paper's Table 1, computed live.
import { useRef } from "preact/hooks";
import { Task } from "#engine/task.ts";
import { say, sentences } from "#i18n/catalogue.ts";
import { phrase } from "#i18n/markup.tsx";
import { functionName, numeral } from "#i18n/numerals.ts";
import { refusalInWords } from "#i18n/refusals.ts";
import { integersCsv, localSeparator } from "#lib/csv.ts";
import { latexNumberTables } from "#lib/latex.ts";
import { ascending, inBands } from "#lib/lists.ts";
import { state } from "#state/values.ts";
import { Button } from "#ui/Button.tsx";
import { Card } from "#ui/Card.tsx";
import { useComplaint, useWidthInEms } from "#ui/hooks.ts";
import { Progress } from "#ui/Progress.tsx";
import { Table } from "#ui/Table.tsx";
import { KeyBox } from "#ui/TextBox.tsx";
import { download } from "#ui/transfer.tsx";
import { PointLink } from "./PointLink.tsx";

type Column = { k: bigint; points: string[] };

const PAPER_KS = [2n, 3n, 4n, 5n, 6n, 7n, 8n, 9n, 10n, 11n, 12n, 15n];
const DIGIT_EMS = 0.64;
const PADDING_EMS = 1;
const MARGIN_EMS = 6;

const columnKs = () => [...new Set([...PAPER_KS, state.k, ...state.columns])].sort(ascending);

const task = new Task("tableOne", () => ({ ks: columnKs(), rows: state.rows }));

function emsOf({ k, points }: Column) {
  const lengths = [functionName(k), ...points.map((point) => numeral(point))].map(
    ({ length }) => length,
  );
  return Math.max(3, ...lengths) * DIGIT_EMS + PADDING_EMS;
}

function saveCsv(columns: Column[]) {
  const headings = ["index", ...columns.map(({ k }) => `J_${k}`)];
  const rows = columns[0].points.map((_, row) => [
    row + 1,
    ...columns.map(({ points }) => points[row]),
  ]);
  download("josephus-table-1.csv", integersCsv(headings, rows, localSeparator()), "text/csv");
}

function saveLatex(columns: Column[]) {
  const numbers = columns.map(({ k, points }) => ({ heading: `$J_{${k}}$`, numbers: points }));
  download(
    "josephus-table-1.tex",
    latexNumberTables(say("table-one-title"), numbers),
    "text/x-tex",
  );
}

const Band = ({ band }: { band: Column[] }) => (
  <Table
    headings={[say("table-one-point"), ...band.map(({ k }) => functionName(k))]}
    rows={band[0].points.map((_, row) => [
      say("table-one-row", { row: row + 1 }),
      ...band.map(({ k, points }) => <PointLink k={k} digits={points[row]} />),
    ])}
  />
);

export function TableOne() {
  const lead = useRef<HTMLDivElement>(null);
  const [ks, refusal] = [columnKs(), refusalInWords(task.refusal)];
  const columns = (task.value ?? []).map((points, index) => ({ k: ks[index], points }));
  const room = useWidthInEms(lead) - MARGIN_EMS;
  useComplaint("rows", refusal && sentences(say("table-one-refused"), refusal));
  return (
    <Card name="table-one">
      <div ref={lead}>
        <p class="soft">{phrase("table-one-lead")}</p>
      </div>
      {/* Columns that do not fit go on in a table below, so that nothing scrolls sideways. */}
      <div id="table-one" class="bands">
        {inBands(columns, emsOf, room).map((band) => (
          <Band band={band} />
        ))}
      </div>
      <Progress id="table-one-work" of={[task]} />
      <div class="row">
        <label for="rows">{say("rows-label")}</label>
        <KeyBox name="rows" class="short" />
        <label for="columns">{phrase("columns-label")}</label>
        <KeyBox name="columns" holds="list" placeholder="13 14 100" />
        <Button
          id="export-table-one-csv"
          message="export-points"
          disabled={!task.value}
          onClick={() => saveCsv(columns)}
        />
        <Button
          id="export-table-one-latex"
          message="export-latex"
          disabled={!task.value}
          onClick={() => saveLatex(columns)}
        />
      </div>
    </Card>
  );
}
