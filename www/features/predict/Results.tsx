// The table of results, which is revealed bit by bit.
import { useRef } from "preact/hooks";
import { UNLIMITED } from "#engine/jobs.ts";
import { attributesOf, say } from "#i18n/catalogue.ts";
import { afterLayout } from "#lib/frame.ts";
import { ascending, inChunks, upTo } from "#lib/lists.ts";
import { same } from "#lib/same.ts";
import { circleSize, currentRules } from "#state/derived.ts";
import { announce } from "#state/notices.ts";
import { change } from "#state/store.ts";
import { state } from "#state/values.ts";
import { useWidthInEms } from "#ui/hooks.ts";
import { Table } from "#ui/Table.tsx";
import { answer } from "#wasm";

const COLUMN_EMS = 2.3;
const MARGIN_EMS = 3;

/** Every n of the table, and any larger circle that has been played. */
const sizes = () => [...new Set([...upTo(state.upto), ...state.shown])].sort(ascending);

export const nextHidden = () => sizes().find((size) => !state.shown.includes(size));

/** A dash where the rules name a seat that so small a circle lacks. */
function lastSeat(size: number) {
  const rules = currentRules(size);
  if (!same(rules, currentRules())) return "–";
  const question = { n: String(size), k: state.k, rules, ask: { lastSeats: 1 } };
  return answer(UNLIMITED, question).numbers[0];
}

export function reveal(size: number | undefined) {
  if (size === undefined) return;
  change({ shown: [...state.shown, size].join() }, "reveal");
  announce(say("results-revealed", { n: size, seat: lastSeat(size) }));
}

/** The table as something that a clicker steps through. */
export const revealing = {
  canGoOn: () => nextHidden() !== undefined,
  canGoBack: () => state.shown.length > 0,
  goOn: () => reveal(nextHidden()),
  goBack: () => change({ shown: state.shown.slice(0, -1).join() }, "reveal"),
};

function Band({ band, perBand }: { band: number[]; perBand: number }) {
  const headings = useRef<(HTMLButtonElement | null)[]>([]);
  const heading = (size: number, column: number) => (
    <button
      ref={(button) => void (headings.current[column] = button)}
      data-size={size}
      aria-label={say("results-seat-people", { n: size })}
      aria-current={size === circleSize() || undefined}
      onClick={() => change({ n: String(size) })}
    >
      {size}
    </button>
  );
  // The button goes once it is pressed, so the one above it takes the focus.
  const secret = (size: number, column: number) => (
    <button
      data-size={size}
      aria-label={say("results-reveal", { n: size })}
      onClick={() => {
        reveal(size);
        afterLayout(() => headings.current[column]?.focus());
      }}
    >
      ?
    </button>
  );
  const seats = band.map((size, column) =>
    state.shown.includes(size) ? lastSeat(size) : secret(size, column),
  );
  return (
    <Table
      headings={["n", ...band.map(heading)]}
      rows={[[say("results-last"), ...seats]]}
      style={{ width: `${(100 * (band.length + 1)) / (perBand + 1)}%` }}
    />
  );
}

export function Results() {
  const ref = useRef<HTMLDivElement>(null);
  const room = useWidthInEms(ref) - MARGIN_EMS;
  const perBand = [16, 8].find((count) => count * COLUMN_EMS <= room) ?? 4;
  return (
    <div id="results" ref={ref} class="bands" role="group" {...attributesOf("results")}>
      {state.predict &&
        inChunks(sizes(), perBand).map((band) => <Band band={band} perBand={perBand} />)}
    </div>
  );
}
