// The laps as a table of every round, to print or export.
import { lapsCsv } from "#engine/csv-files.ts";
import { limits } from "#engine/limits.ts";
import { Task } from "#engine/task.ts";
import { say, sentences } from "#i18n/catalogue.ts";
import { numeral } from "#i18n/numerals.ts";
import { refusalInWords } from "#i18n/refusals.ts";
import { localSeparator } from "#lib/csv.ts";
import { nameAt, names } from "#state/class-list.ts";
import { circleSize, currentRules, nWithin } from "#state/derived.ts";
import { gameLabel, isPapersGame } from "#state/game.ts";
import { ruleInWords, seatInWords } from "#state/phrases.ts";
import { state } from "#state/values.ts";
import { Button } from "#ui/Button.tsx";
import { Card, Note } from "#ui/Card.tsx";
import { Progress } from "#ui/Progress.tsx";
import { Table } from "#ui/Table.tsx";
import { download } from "#ui/transfer.tsx";
import type { Lap } from "#wasm";
import { lapsTitle } from "./Why.tsx";

/** More would slow the page. The CSV has them all. */
const MOST_ROWS = 300;

const task = new Task(
  "lapTable",
  () => nWithin("circle") !== undefined && { n: circleSize(), k: state.k, rules: currentRules() },
);

const listed = (seats: string[]) => seats.join(say("between-items")) || "–";

function LapsTable({ laps }: { laps: Lap[] }) {
  const hasLives = (state.lives ?? 1) > 1;
  const rows = laps.slice(0, MOST_ROWS).map(({ first, seats, leavers, spared }, index) => {
    const gone = new Set(leavers);
    return [
      numeral(index + 1),
      say("laps-numbers", { count: seats.length, first, last: first + seats.length - 1 }),
      ...(hasLives ? [listed(spared.map(seatInWords))] : []),
      listed(leavers.map(seatInWords)),
      listed(seats.filter((seat) => !gone.has(seat)).map(String)),
    ];
  });
  const columns = [
    "lap",
    "said",
    ...(hasLives ? ["spared"] : []),
    "leave",
    isPapersGame.value ? "stay" : "speak",
  ];
  const caption = sentences(
    say("laps-caption", { n: circleSize() }),
    ruleInWords(),
    !isPapersGame.value && say("laps-of-game", { isAcross: state.counts === "opposite" }),
    say("laps-to-the-end"),
  );
  const headings = columns.map((column) => say(`laps-heading-${column}`));
  return <Table headings={headings} rows={rows} caption={caption} />;
}

function saveCsv() {
  const csv = lapsCsv(
    task.value ?? [],
    names.value.length > 0 ? nameAt : undefined,
    localSeparator(),
  );
  download(`josephus-laps-n${circleSize()}-${gameLabel()}.csv`, csv, "text/csv");
}

export function LapsCard() {
  const laps = task.value;
  const note = sentences(
    nWithin("circle") === undefined && say("laps-too-many", { most: limits.circle }),
    refusalInWords(task.refusal),
    laps &&
      laps.length > MOST_ROWS &&
      say("laps-shortened", { shown: MOST_ROWS, count: laps.length }),
  );
  const actions = (
    <div class="row no-print">
      <Button id="print-laps" message="print" disabled={!laps} onClick={() => print()} />
      <Button id="export-laps" message="export-points" disabled={!laps} onClick={saveCsv} />
    </div>
  );
  return (
    <Card name="laps" titleRef={lapsTitle} actions={actions}>
      <Note id="laps-note">{note}</Note>
      <div id="laps-table">{laps && <LapsTable laps={laps} />}</div>
      <Progress id="laps-work" of={[task]} />
    </Card>
  );
}
