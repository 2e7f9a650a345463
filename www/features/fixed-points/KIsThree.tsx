// What the paper's authors went on to find for k = 3: one formula, and digits in base 3/2.
import { Task } from "#engine/task.ts";
import { Count, say } from "#i18n/catalogue.ts";
import { phrase } from "#i18n/markup.tsx";
import { numeral } from "#i18n/numerals.ts";
import { state } from "#state/values.ts";
import { Table } from "#ui/Table.tsx";
import { inBaseThreeHalves, type Link } from "#wasm";
import { PointLink } from "./PointLink.tsx";

const ROWS = 5;

/** The table ends on the point that has just been reached. */
const firstIndex = () => Math.max(1, state.link + 2 - ROWS);

const task = new Task("pointList", () => ({
  series: "fixed" as const,
  k: 3n,
  first: 1n,
  count: firstIndex() + ROWS - 1,
}));

/** Each row has its new digits marked. */
function DigitsTable({ ns }: { ns: string[] }) {
  const digits = ns.map((n) => inBaseThreeHalves(BigInt(n)));
  const rows = ns.map((n, at) => {
    const old = digits[at - 1]?.length ?? 0;
    return [
      numeral(at + 1),
      <PointLink k={3n} digits={n} />,
      <span class="digits">
        {digits[at].slice(0, old)}
        <mark>{digits[at].slice(old)}</mark>
      </span>,
    ];
  });
  const headings = [say("list-index"), "n", say("recurrence-digits")];
  const current = state.link + 1 - firstIndex();
  return <Table headings={headings} rows={rows.slice(-ROWS)} current={current} />;
}

export function KIsThree({ firstTerm, runs, next }: Link) {
  const m = runs[0]?.m ?? 0;
  const facts = { sum: new Count(firstTerm), m, above: m + 1, next: new Count(next) };
  return (
    <div class="pair">
      <div>
        <h3>{phrase("recurrence-three-title")}</h3>
        <p id="recurrence-three">{phrase("recurrence-three", facts)}</p>
        <h3>{phrase("recurrence-base-title")}</h3>
        <p>{phrase("recurrence-base")}</p>
      </div>
      <div id="recurrence-digits">{task.value && <DigitsTable ns={task.value.ns} />}</div>
    </div>
  );
}
