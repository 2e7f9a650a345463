// Past the paper: from one fixed point to the next, for the visitor's k.
import { limits } from "#engine/limits.ts";
import { Task } from "#engine/task.ts";
import { attributesOf, Count, say } from "#i18n/catalogue.ts";
import { phrase } from "#i18n/markup.tsx";
import { isGrouped, numeral, raised } from "#i18n/numerals.ts";
import { refusalInWords } from "#i18n/refusals.ts";
import { change } from "#state/store.ts";
import { state } from "#state/values.ts";
import { Button } from "#ui/Button.tsx";
import { Card, Note } from "#ui/Card.tsx";
import { PlotCanvas, PlotPicture } from "#ui/PlotCanvas.tsx";
import { Progress } from "#ui/Progress.tsx";
import { Table } from "#ui/Table.tsx";
import type { Link, WrittenRun } from "#wasm";
import { KIsThree } from "./KIsThree.tsx";

/** The limit of the address key `link`. */
const LAST_LINK = 40;
/** Longer numbers need the whole width, so their working goes under the picture. */
const MOST_DIGITS_BESIDE = 9;

const isWorked = () => state.k > 1n && state.k <= limits.plotK;

const task = new Task(
  "fixedPointLink",
  () => isWorked() && { k: state.k, index: BigInt(state.link) },
);

const isPlotted = (link: Link) => BigInt(link.next) <= limits.plotN;

const picture = new PlotPicture(() => {
  const link = task.value;
  if (!link || !isPlotted(link)) return undefined;
  const [point, next] = [BigInt(link.point), BigInt(link.next)];
  const margin = (next - point) / 8n + 1n;
  const from = point > margin ? point - margin : 1n;
  const to = next + margin < limits.plotN ? next + margin : limits.plotN;
  return { k: state.k, window: { from, to, scale: "linear" }, hops: link.hops };
});

const move = (by: number) => change({ link: String(state.link + by) }, "link");

function runCells({ d, g, r, m, u, ns }: WrittenRun) {
  const between = say(ns.some(isGrouped) ? "between-long-items" : "between-items");
  const sum = `${numeral(d)} + ${numeral(r)} = ${numeral(state.k - 1n)}${raised(m)} · ${numeral(u)}`;
  return [sum, numeral(g), ns.map((n) => numeral(n)).join(between) || "–"];
}

function Runs({ runs, leftOut }: Link) {
  const gap = leftOut > 0 && say("recurrence-left-out", { count: leftOut });
  return (
    <div id="recurrence-runs">
      <Table
        headings={["sum", "short", "ends"].map((column) => phrase(`recurrence-run-${column}`))}
        rows={runs.map(runCells)}
        noteBefore={(row) => row === runs.length / 2 && gap}
      />
      {runs.some(({ ns }) => ns.length === 0) && <p class="soft">{phrase("recurrence-no-end")}</p>}
    </div>
  );
}

function Worked(link: Link) {
  const [point, first, last, next] = [link.point, link.firstTerm, link.lastTerm, link.next].map(
    (digits) => new Count(digits),
  );
  const facts = { point, first, last, next, q: state.k - 1n };
  return (
    <>
      <li>{phrase("recurrence-start", facts)}</li>
      <li>{phrase("recurrence-divide")}</li>
      {link.runs.length > 0 && (
        <li>
          {phrase("recurrence-run")}
          <Runs {...link} />
        </li>
      )}
      <li>{phrase("recurrence-next", facts)}</li>
    </>
  );
}

export function Recurrence() {
  const link = task.value;
  const isLong = link && link.lastTerm.length > MOST_DIGITS_BESIDE;
  const note = isWorked()
    ? refusalInWords(task.refusal)
    : say("recurrence-range", { most: limits.plotK });
  return (
    <Card name="recurrence" title={phrase("recurrence-title", { k: state.k })}>
      <p class="soft">{phrase("recurrence-lead")}</p>
      <Note id="recurrence-note">{note}</Note>
      <div class={isLong ? "pair long" : "pair"} hidden={!isWorked()}>
        <div>
          <div class="row">
            <Button
              id="recurrence-back"
              message="recurrence-back"
              disabled={state.link === 1}
              onClick={() => move(-1)}
            />
            <Button
              id="recurrence-on"
              class="primary"
              message="recurrence-on"
              disabled={state.link === LAST_LINK}
              onClick={() => move(1)}
            />
          </div>
          <PlotCanvas
            id="recurrence"
            picture={picture}
            hidden={link && !isPlotted(link)}
            role="img"
            aria-describedby="recurrence-worked"
            {...attributesOf("recurrence")}
          />
          <Progress id="recurrence-work" of={[task, picture.task]} />
        </div>
        <ol id="recurrence-worked" aria-live="polite">
          {link && <Worked {...link} />}
        </ol>
      </div>
      {state.k === 3n && link && <KIsThree {...link} />}
      <h3>{phrase("recurrence-open-title")}</h3>
      <p id="recurrence-open">{phrase("recurrence-open")}</p>
    </Card>
  );
}
