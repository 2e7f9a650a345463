// How fast the points of one k grow, and their downloads.
import { pointListCsv } from "#engine/csv-files.ts";
import { Task } from "#engine/task.ts";
import { attributesOf, Count, say, sentences } from "#i18n/catalogue.ts";
import { phrase } from "#i18n/markup.tsx";
import { refusalInWords } from "#i18n/refusals.ts";
import { localSeparator } from "#lib/csv.ts";
import { state } from "#state/values.ts";
import { Button } from "#ui/Button.tsx";
import { Canvas } from "#ui/Canvas.tsx";
import { Card, Note } from "#ui/Card.tsx";
import { useComplaint } from "#ui/hooks.ts";
import { PrintButton } from "#ui/PrintDialog.tsx";
import { Progress } from "#ui/Progress.tsx";
import { KeyBox } from "#ui/TextBox.tsx";
import { download } from "#ui/transfer.tsx";
import { drawGrowth, type Sheet } from "#wasm";

const MOST_DIGITS_SAID = 12;
/** The OEIS asks for no longer a term on a line of a b-file. */
const B_FILE_DIGITS = 1000;

const task = new Task("pointList", () => {
  const { series, k, terms } = state;
  return { series, k, first: 1n, count: terms };
});

function draw(sheet: Sheet) {
  const { latest } = task;
  if (latest) drawGrowth(sheet, { series: latest.request.series, logs: latest.value.logs });
}

const name = () => `josephus-${state.series}-points-k${state.k}`;
const figure = { name, drawing: () => task.value && draw };

function growthInWords(ns: string[]) {
  const last = ns.at(-1);
  if (!last) return say("list-no-extremal-points");
  const facts = { count: ns.length, digits: last.length, n: new Count(last) };
  return sentences(
    say(last.length > MOST_DIGITS_SAID ? "growth-length" : "growth-value", facts),
    say("growth-scale"),
  );
}

const oeisLink = (sequence: string) => (
  <a href={`https://oeis.org/${sequence}`} rel="noreferrer">
    {sequence}
  </a>
);

export function Growth() {
  const [{ ns = [], values = [] } = {}, refusal] = [task.value, refusalInWords(task.refusal)];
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
        isStale={!task.value}
        role="img"
        aria-describedby="growth-text"
        {...attributesOf("growth")}
      />
      <p id="growth-text" class="soft">
        {task.value && growthInWords(ns)}
      </p>
      <Progress id="growth-work" of={[task]} />
      <div class="row">
        <label for="terms">{say("terms-label")}</label>
        <KeyBox name="terms" class="short" />
        <Button id="export-points" message="export-points" disabled={isEmpty} onClick={saveCsv} />
        <Button id="export-b-file" message="export-b-file" disabled={isEmpty} onClick={saveBFile} />
        <PrintButton id="export-growth" figure={figure} disabled={isEmpty} />
      </div>
      <Note id="b-file-note">
        {fitting >= 0 && say("b-file-too-long", { most: B_FILE_DIGITS, fitting })}
      </Note>
      <p class="soft">
        {phrase("oeis-links", { two: oeisLink("A000225"), three: oeisLink("A182459") })}
      </p>
    </Card>
  );
}
