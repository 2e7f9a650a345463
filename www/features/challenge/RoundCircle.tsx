// The circle itself: a tap or a drag chooses a seat, and during the game a tap skips ahead.
import { useMemo } from "preact/hooks";
import { say } from "#i18n/catalogue.ts";
import { Canvas, lookSignal, sheetOn } from "#ui/Canvas.tsx";
import { drawChoice, drawRound, roundSeatAt, type Sheet } from "#wasm";
import type { RoundProps } from "./session.ts";

export function RoundCircle({ session, round }: RoundProps) {
  const look = useMemo(lookSignal, []);
  const bet = session.bet.value;

  function draw(sheet: Sheet) {
    if (bet) return drawRound(sheet, round, bet.played.seat, session.game.seconds.value);
    const choice = { from: session.seatBefore, seat: session.seat.value };
    drawChoice(sheet, round, { ...choice, arrived: session.hop.phase });
  }

  function choose({ currentTarget, clientX, clientY }: PointerEvent) {
    const canvas = currentTarget as HTMLCanvasElement;
    const { left, top } = canvas.getBoundingClientRect();
    const sheet = look.value && sheetOn(canvas, look.value);
    const seat = sheet && roundSeatAt(sheet, round.n, clientX - left, clientY - top);
    if (seat && seat !== session.seat.value) session.type(String(seat));
  }

  function press(event: PointerEvent) {
    if (event.button !== 0) return;
    if (bet) return session.skip();
    if (event.isTrusted) (event.currentTarget as Element).setPointerCapture(event.pointerId);
    choose(event);
  }

  function drag(event: PointerEvent) {
    if (bet || event.buttons !== 1) return;
    choose(event);
    // The figure keeps up with a finger.
    session.hop.skipTo(Infinity);
  }

  return (
    <div class="challenge-circle" data-choosing={bet ? undefined : ""}>
      <Canvas
        id="challenge-circle"
        role="img"
        aria-label={say("challenge-circle", { n: round.n })}
        draw={draw}
        look={look}
        onPointerDown={press}
        onPointerMove={drag}
      />
    </div>
  );
}
