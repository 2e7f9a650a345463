// The player's own plot and table, which gain a dot and a column with each circle.
import { useLayoutEffect, useRef } from "preact/hooks";
import { attributesOf, say } from "#i18n/catalogue.ts";
import { numeral } from "#i18n/numerals.ts";
import { Canvas } from "#ui/Canvas.tsx";
import { drawOwnPlot, type Sheet } from "#wasm";
import type { RoundProps } from "./session.ts";

const DROP_SECONDS = 1.2;

function OwnTable({ session, round: { n, k } }: RoundProps) {
  const scroller = useRef<HTMLDivElement>(null);
  const known = session.standing.value.dots.filter((dot) => dot.k === k);
  const columns = [...known, { n, last: session.result.value?.last }].sort((a, b) => a.n - b.n);
  const marked = (size: number) => ({ "aria-current": size === n || undefined });
  // The circles just below this one are those that help.
  useLayoutEffect(() => {
    const [box, cell] = [scroller.current, scroller.current?.querySelector("[aria-current]")];
    if (!box || !cell) return;
    const { right, width } = cell.getBoundingClientRect();
    box.scrollLeft += right + width - box.getBoundingClientRect().right;
  }, [n, k]);
  return (
    <div
      id="challenge-table"
      ref={scroller}
      role="group"
      tabindex={0}
      {...attributesOf("challenge-table")}
    >
      <table>
        <tbody>
          <tr>
            <th scope="row">{say("challenge-people")}</th>
            {columns.map((column) => (
              <td {...marked(column.n)}>{numeral(column.n)}</td>
            ))}
          </tr>
          <tr class="as-last">
            <th scope="row">{say("challenge-last-seat")}</th>
            {columns.map((column) => (
              <td {...marked(column.n)}>{column.last ?? "?"}</td>
            ))}
          </tr>
        </tbody>
      </table>
    </div>
  );
}

export function OwnResults({ session, round }: RoundProps) {
  function draw(sheet: Sheet) {
    const [bet, { dots }] = [session.bet.value, session.standing.value];
    const sinceEnd =
      bet && session.result.value ? session.game.seconds.value - bet.times.oneIsLeft : 0;
    const dropped = Math.min(sinceEnd / DROP_SECONDS, 1);
    drawOwnPlot(sheet, { puzzle: round, dots, seat: session.seat.value, dropped });
  }
  return (
    <div class="challenge-own">
      <Canvas id="challenge-plot" role="img" {...attributesOf("challenge-plot")} draw={draw} />
      <OwnTable session={session} round={round} />
    </div>
  );
}
