// One algorithm in the race: its hops, its count of steps and, on request, its lines and variables.
import { limits } from "#engine/limits.ts";
import { say } from "#i18n/catalogue.ts";
import { phrase } from "#i18n/markup.tsx";
import { numeral } from "#i18n/numerals.ts";
import { refusalInWords } from "#i18n/refusals.ts";
import { state } from "#state/values.ts";
import { Fold } from "#ui/Card.tsx";
import { PlotCanvas } from "#ui/PlotCanvas.tsx";
import { Progress } from "#ui/Progress.tsx";
import { Table } from "#ui/Table.tsx";
import type { Trace } from "#wasm";
import type { Runner } from "./runners.ts";

const PAGE_ROWS = 10;

function sumInWords({ answer, closing }: Trace) {
  const { algorithm, ...terms } = closing ?? { algorithm: "euler" };
  const written = Object.entries(terms).map(([name, digits]) => [name, numeral(digits)]);
  const facts = { ...Object.fromEntries(written), n: answer.n, k: state.k, last: answer.value };
  return say("race-sum", { sum: say(`race-sum-${algorithm}`, facts) });
}

/** The Extremal algorithm's n may step back where Euler's steps end, so that row gets its reason. */
function firstHighReason([n, seat]: string[], [high]: string[]) {
  const facts = { n: numeral(n), seat: numeral(seat), high: numeral(high), k: state.k };
  return say(n === high ? "race-first-high-here" : "race-first-high-back", facts);
}

/** The line that has just run is marked. */
function Listing({ algorithm, trace, step, steps, first }: Runner) {
  const phase = trace.value?.phases[step.value - first.value];
  const current = phase && step.value === steps.value ? "end" : phase;
  const opening = algorithm === "extremal" ? ["warm-up", "first-high"] : ["start"];
  return (
    <ol class="listing">
      {[...opening, "loop", "end"].map((line) => {
        const Line = line === current ? "mark" : "span";
        return (
          <li>
            <Line>{phrase(`listing-${algorithm}-${line}`)}</Line>
          </li>
        );
      })}
    </ol>
  );
}

function Variables({ variables, trace, step, first }: Runner) {
  if (!trace.value) return null;
  const { rows, phases } = trace.value;
  const pageStart = Math.max(0, step.value - PAGE_ROWS + 1);
  const offset = pageStart - first.value;
  const cells = rows
    .slice(offset, step.value - first.value + 1)
    .map((row, index) => [
      numeral(pageStart + index),
      ...variables.map((_, column) => numeral(row[column] ?? "–")),
    ]);
  const turn = phases.indexOf("first-high");
  return (
    <Table
      headings={[say("race-step"), ...variables]}
      rows={cells}
      current={cells.length - 1}
      noteBefore={(row) =>
        turn > 0 && offset + row === turn && firstHighReason(rows[turn - 1], rows[turn])
      }
    />
  );
}

export function Lane(runner: Runner) {
  const { algorithm, opening, later, picture } = runner;
  const [step, steps, trace] = [runner.step.value, runner.steps.value, runner.trace.value];
  const finished = step === steps ? trace : undefined;
  const name = say("picture-method", { entry: algorithm });
  const standing = finished
    ? phrase("race-end", { steps, seat: finished.answer.value })
    : opening.value && say("race-progress", { step, steps });
  return (
    <section id={`runner-${algorithm}`} data-answer={finished?.answer.value.toString()}>
      <h3>{name}</h3>
      <p class="soft">{say(`race-idea-${algorithm}`)}</p>
      <PlotCanvas
        picture={picture}
        hidden={state.k > limits.plotK}
        role="img"
        aria-label={say("race-picture", { name })}
      />
      <p class="standing">{refusalInWords(opening.refusal) || standing}</p>
      <Progress of={[opening, later, picture.task]} />
      <Fold message="race-working">
        <p class="soft">{phrase(`race-letters-${algorithm}`)}</p>
        <Listing {...runner} />
        <Variables {...runner} />
        <p class="sum">{finished && sumInWords(finished)}</p>
      </Fold>
    </section>
  );
}
