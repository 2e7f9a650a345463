// How fast the points grow, for up to four values of k, and the downloads of one list.
import { pointListCsv } from "#engine/csv-files.ts";
import { Task } from "#engine/task.ts";
import { attributesOf, Count, say, sentences } from "#i18n/catalogue.ts";
import { phrase } from "#i18n/markup.tsx";
import { numeral } from "#i18n/numerals.ts";
import { refusalInWords } from "#i18n/refusals.ts";
import { localSeparator } from "#lib/csv.ts";
import { inChunks, upTo } from "#lib/lists.ts";
import { state } from "#state/values.ts";
import { Button } from "#ui/Button.tsx";
import { Canvas } from "#ui/Canvas.tsx";
import { Card, Note } from "#ui/Card.tsx";
import { useComplaint } from "#ui/hooks.ts";
import { PrintButton } from "#ui/PrintDialog.tsx";
import { Progress } from "#ui/Progress.tsx";
import { Table } from "#ui/Table.tsx";
import { KeyBox } from "#ui/TextBox.tsx";
import { download } from "#ui/transfer.tsx";
import { drawGrowth, growthFactors, type GrowingLists, type Sheet } from "#wasm";

const MOST_DIGITS_SAID = 12;
/** The OEIS asks for no longer a term on a line of a b-file. */
const B_FILE_DIGITS = 1000;

const MOST_LISTS = 4;

/** The visitor's k comes first. */
const ks = () => [...new Set([state.k, ...state.compare])];

const tasks = upTo(MOST_LISTS).map(
  (place) =>
    new Task("pointList", () => {
      const k = ks().at(place - 1);
      return k !== undefined && { series: state.series, k, first: 1n, count: state.terms };
    }),
);
const [task] = tasks;

const isComplete = () => ks().every((_, at) => tasks[at].value);

/** Until a slow list arrives, the one before it stands in. */
function lists(): GrowingLists | undefined {
  const shown = ks().flatMap((_, at) => tasks[at].latest ?? []);
  if (!task.latest) return undefined;
  return {
    series: task.latest.request.series,
    lists: shown.map(({ request, value }) => [request.k, value.logs]),
  };
}

function draw(sheet: Sheet) {
  const shown = lists();
  if (shown) drawGrowth(sheet, shown);
}

function Factors(shown: GrowingLists) {
  const pairs = inChunks([...growthFactors(shown)], 2);
  const written = (factor: number) => (factor > 0 ? `× ${numeral(factor.toFixed(3))}` : "–");
  return (
    <Table
      headings={[<i>k</i>, phrase(`growth-predicted-${kindOf(shown)}`), say("growth-measured")]}
      rows={shown.lists.map(([k], at) => [numeral(k), ...pairs[at].map(written)])}
    />
  );
}

const kindOf = ({ series }: Pick<GrowingLists, "series">) =>
  series === "fixed" ? "fixed" : "extremal";

const name = () => `josephus-${state.series}-points-k${state.k}`;
const figure = { name, drawing: () => isComplete() && draw };

function growthInWords(ns: string[]) {
  const last = ns.at(-1);
  if (!last) return say("list-no-extremal-points");
  const facts = { count: ns.length, digits: last.length, n: new Count(last) };
  return sentences(
    say(last.length > MOST_DIGITS_SAID ? "growth-length" : "growth-value", facts),
    say("growth-scale"),
  );
}

export function Growth() {
  const [{ ns = [], values = [] } = {}, shown] = [task.value, isComplete() && lists()];
  const refusal = refusalInWords(tasks.find((each) => each.refusal)?.refusal);
  const [fitting, isEmpty] = [ns.findIndex((n) => n.length > B_FILE_DIGITS), ns.length === 0];
  const saveCsv = () =>
    download(`${name()}.csv`, pointListCsv(state.k, ns, values, localSeparator()), "text/csv");
  const saveBFile = () =>
    download(`b-${name()}.txt`, ns.map((n, index) => `${index + 1} ${n}\n`).join(""), "text/plain");
  useComplaint("terms", refusal && sentences(say("growth-refused"), refusal));
  return (
    <Card name="growth">
      <Canvas
        id="growth"
        draw={draw}
        isStale={!shown}
        role="img"
        aria-describedby="growth-text"
        {...attributesOf("growth")}
      />
      <p id="growth-text" class="soft">
        {task.value && growthInWords(ns)}
      </p>
      <div id="growth-factors">{shown && <Factors {...shown} />}</div>
      <p class="soft">{phrase(`growth-why-${kindOf(state)}`)}</p>
      <Progress id="growth-work" of={tasks} />
      <div class="row">
        <label for="growth-compare">{phrase("compare-label")}</label>
        <KeyBox name="compare" id="growth-compare" holds="list" placeholder="2 4 10" />
        <label for="terms">{say("terms-label")}</label>
        <KeyBox name="terms" class="short" />
      </div>
      <div class="row">
        <Button id="export-points" message="export-points" disabled={isEmpty} onClick={saveCsv} />
        <Button id="export-b-file" message="export-b-file" disabled={isEmpty} onClick={saveBFile} />
        <PrintButton id="export-growth" figure={figure} disabled={isEmpty || !shown} />
      </div>
      <Note id="b-file-note">
        {fitting >= 0 && say("b-file-too-long", { most: B_FILE_DIGITS, fitting })}
      </Note>
    </Card>
  );
}
