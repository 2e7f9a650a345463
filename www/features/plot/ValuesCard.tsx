// The plot as a table.
import { computed } from "@preact/signals";
import { createRef } from "preact";
import { Task } from "#engine/task.ts";
import { say } from "#i18n/catalogue.ts";
import { functionName, numeral } from "#i18n/numerals.ts";
import { kindInWords } from "#i18n/points.ts";
import { inChunks } from "#lib/lists.ts";
import { state } from "#state/values.ts";
import { Card } from "#ui/Card.tsx";
import { Progress } from "#ui/Progress.tsx";
import { Table } from "#ui/Table.tsx";
import { isPlottable, pageOfWindow, plottedKs } from "./plotted.ts";

const ROWS = 60n;
const ROWS_PER_TABLE = 20;

export const valuesTitle = createRef<HTMLHeadingElement>();

const isShown = computed(() => state.values && isPlottable.value);

const task = new Task("pointsOfEach", () => isShown.value && pageOfWindow(ROWS));

export function ValuesCard() {
  const lists = task.value ?? [];
  // Values of k that are compared get a table each, for the same n.
  const tables = lists.flatMap((points, panel) =>
    inChunks(points, lists.length > 1 ? points.length : ROWS_PER_TABLE).map((part) => (
      <Table
        headings={["n", `${functionName(plottedKs.value[panel])}(n)`, say("values-kind")]}
        rows={part.map((point) => [numeral(point.n), numeral(point.value), kindInWords(point)])}
      />
    )),
  );
  return (
    <Card name="values" titleRef={valuesTitle} hidden={!isShown.value}>
      <div id="values" class="columns">
        {tables}
      </div>
      <Progress id="values-work" of={[task]} />
    </Card>
  );
}
