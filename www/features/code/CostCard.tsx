// The five programs' costs, for the visitor's n and for a judge's.
import { Task } from "#engine/task.ts";
import { say, sentences } from "#i18n/catalogue.ts";
import { phrase } from "#i18n/markup.tsx";
import { asTyped, numeral, raised } from "#i18n/numerals.ts";
import { state } from "#state/values.ts";
import { Card } from "#ui/Card.tsx";
import { Link } from "#ui/Link.tsx";
import { Table } from "#ui/Table.tsx";
import type { Amount, Cost } from "#wasm";
import { PROGRAMS } from "./current.ts";

const JUDGES_POWER = 6n;
const JUDGES_N = 10n ** JUDGES_POWER;

const costsFor = (n: () => string) =>
  new Task("programCosts", () => ({ language: state.code, n: n(), k: state.k }));

const ownCosts = costsFor(() => state.n.text);
const judgesCosts = costsFor(() => String(JUDGES_N));

function inWords(amount: Amount) {
  if (amount.kind === "exactly") return numeral(amount.count);
  const mantissa = numeral((amount.tenths / 10).toFixed(1));
  return say("code-cost-about", { mantissa, exponent: raised(amount.exponent) });
}

const cell = (cost?: Cost) =>
  cost && (
    <>
      {inWords(cost.amount)}
      {cost.obstacle && <small class="obstacle">{say(`code-cost-${cost.obstacle}`)}</small>}
    </>
  );

export function CostCard() {
  const columns = [
    { n: asTyped(state.n), task: ownCosts },
    ...(state.n.value === JUDGES_N ? [] : [{ n: `10${raised(JUDGES_POWER)}`, task: judgesCosts }]),
  ];
  const rows = PROGRAMS.map((program, row) => [
    <>
      {say(`code-program-${program}`)}
      <small>{phrase(`code-cost-work-${program}`)}</small>
    </>,
    ...columns.map(({ task }) => cell(task.value?.costs[row])),
  ]);
  const link = <Link to={{ view: "algorithms" }}>{say("code-cost-algorithms")}</Link>;
  return (
    <Card name="code-cost">
      <Table
        headings={[
          say("code-cost-program"),
          ...columns.map(({ n }) => phrase("code-cost-for", { n })),
        ]}
        rows={rows}
        current={PROGRAMS.indexOf(state.program)}
      />
      <p class="soft">
        {sentences(
          say("code-cost-caption", { k: state.k, language: say(`code-language-${state.code}`) }),
          state.code === "js" && say("code-cost-shift"),
        )}
      </p>
      <p>{phrase("code-cost-onward", { link })}</p>
    </Card>
  );
}
