// The fixed or extremal points of one k, from any index.
import { Task } from "#engine/task.ts";
import { attributesOf, say } from "#i18n/catalogue.ts";
import { phrase } from "#i18n/markup.tsx";
import { functionName, numeral } from "#i18n/numerals.ts";
import { refusalInWords } from "#i18n/refusals.ts";
import { change } from "#state/store.ts";
import { state } from "#state/values.ts";
import { Button } from "#ui/Button.tsx";
import { Card } from "#ui/Card.tsx";
import { useComplaint } from "#ui/hooks.ts";
import { isShortened, LongNumber } from "#ui/LongNumber.tsx";
import { Progress } from "#ui/Progress.tsx";
import { KeySelect } from "#ui/Select.tsx";
import { Table } from "#ui/Table.tsx";
import { KeyBox } from "#ui/TextBox.tsx";
import type { PointList as Points } from "#wasm";
import { PointLink } from "./PointLink.tsx";

/** Far along the list each point is slow to print, so they come one at a time. */
const pageSize = () => (state.index > 200_000n ? 1n : 12n);

const task = new Task("pointList", () => {
  const { series, k, index } = state;
  return { series, k, first: index, count: Number(pageSize()) };
});

const goTo = (index: bigint) => change({ index: String(index > 0 ? index : 1) });

function table({ ns, values }: Points) {
  if (ns.length === 0) return say("list-no-extremal-points");
  const { k, index, series } = state;
  const rows = ns.map((n, row) => [
    numeral(index + BigInt(row)),
    isShortened(n) ? <LongNumber digits={n} /> : <PointLink k={k} digits={n} />,
    ...(series === "fixed" ? [] : [<LongNumber digits={values[row]} />]),
  ]);
  const name = `${functionName(k)}(n)`;
  const headings = series === "fixed" ? [`n = ${name}`] : ["n", name];
  return <Table headings={[say("list-index"), ...headings]} rows={rows} />;
}

const oeisLink = (sequence: string) => (
  <a href={`https://oeis.org/${sequence}`} rel="noreferrer">
    {sequence}
  </a>
);

export function PointList() {
  useComplaint("index", refusalInWords(task.refusal));
  const series = (
    <KeySelect
      name="series"
      options={["fixed", "high", "low"]}
      labelOf={(kind) => say(`series-${kind}`)}
      {...attributesOf("series")}
    />
  );
  return (
    <Card name="list" title={phrase("list-title", { k: state.k })} actions={series}>
      <p class="soft">{phrase("list-lead")}</p>
      <div class="row">
        <label for="index">{say("index-label")}</label>
        <KeyBox name="index" />
        <Button
          id="list-earlier"
          message="list-earlier"
          disabled={state.index === 1n}
          onClick={() => goTo(state.index - pageSize())}
        />
        <Button
          id="list-later"
          message="list-later"
          onClick={() => goTo(state.index + pageSize())}
        />
      </div>
      <div id="point-list">{task.value && table(task.value)}</div>
      <Progress id="point-list-work" of={[task]} />
      <p class="soft">
        {phrase("oeis-links", { two: oeisLink("A000225"), three: oeisLink("A182459") })}
      </p>
    </Card>
  );
}
