// Past the paper: from one fixed point of J_3 to the next, and their digits in base 3/2.
import { computed } from "@preact/signals";
import { attributesOf, say } from "#i18n/catalogue.ts";
import { phrase } from "#i18n/markup.tsx";
import { isGrouped, numeral } from "#i18n/numerals.ts";
import { clamp } from "#lib/lists.ts";
import { change } from "#state/store.ts";
import { state } from "#state/values.ts";
import { Button } from "#ui/Button.tsx";
import { Card } from "#ui/Card.tsx";
import { PlotCanvas, PlotPicture } from "#ui/PlotCanvas.tsx";
import { Table } from "#ui/Table.tsx";
import { linksOfThree, type Link } from "#wasm";
import { PointLink } from "./PointLink.tsx";

const ROWS = 8;

const links = computed(() => linksOfThree());
const link = computed(() => links.value[state.link - 1]);

const picture = new PlotPicture(() => {
  const { point, next, hops } = link.value;
  const margin = (next - point) / 8n + 1n;
  const from = point > margin ? point - margin : 1n;
  return { k: 3n, window: { from, to: next + margin, scale: "linear" }, hops };
});

const move = (by: number) => change({ link: String(state.link + by) }, "link");

function workedLines({ point, sum, m, odd, next, hops }: Link) {
  const misses = hops.slice(1, -1).map(({ n }) => numeral(n));
  const between = say(isGrouped(next) ? "between-long-items" : "between-items");
  const facts = { point, sum, m, odd, next, above: m + 1, misses: misses.join(between) };
  return ["start", "power", "misses", "next"].map((line) => (
    <li>{phrase(`recurrence-${line}`, facts)}</li>
  ));
}

/** The rows round the point that has just been reached, each with its new digits marked. */
function DigitsTable() {
  const all = links.value;
  const first = clamp(state.link - ROWS + 3, 0, all.length - ROWS);
  const rows = all.slice(first, first + ROWS).map(({ point, digits }, row) => {
    const old = all[first + row - 1]?.digits.length ?? 0;
    return [
      numeral(first + row + 1),
      <PointLink k={3n} digits={String(point)} />,
      <span class="digits">
        {digits.slice(0, old)}
        <mark>{digits.slice(old)}</mark>
      </span>,
    ];
  });
  const headings = [say("list-index"), "n", say("recurrence-digits")];
  return <Table headings={headings} rows={rows} current={state.link - first} />;
}

export const Recurrence = () => (
  <Card name="recurrence">
    <p class="soft">{phrase("recurrence-lead")}</p>
    <div class="pair">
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
            disabled={state.link >= links.value.length - 1}
            onClick={() => move(1)}
          />
        </div>
        <PlotCanvas
          id="recurrence"
          picture={picture}
          role="img"
          aria-describedby="recurrence-worked"
          {...attributesOf("recurrence")}
        />
        <ol id="recurrence-worked" aria-live="polite">
          {workedLines(link.value)}
        </ol>
      </div>
      <div>
        <h3>{phrase("recurrence-base-title")}</h3>
        <p>{phrase("recurrence-base")}</p>
        <div id="recurrence-digits">
          <DigitsTable />
        </div>
        <h3>{phrase("recurrence-open-title")}</h3>
        <p id="recurrence-open">{phrase("recurrence-open")}</p>
      </div>
    </div>
  </Card>
);
