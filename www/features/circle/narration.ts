// The circle in words, from the same turns as its picture.
import { untracked, useSignalEffect } from "@preact/signals";
import { useRef } from "preact/hooks";
import { say, sentences } from "#i18n/catalogue.ts";
import { currentGame, currentStep, type Game } from "#state/circle.ts";
import { isPapersGame } from "#state/game.ts";
import { announce } from "#state/notices.ts";
import { seatInWords } from "#state/phrases.ts";
import { isPlaying } from "#state/playback.ts";
import { state } from "#state/values.ts";
import { standing } from "#state/votes.ts";

/** While the circle plays, a screen reader hears from it no more often than this. */
const NARRATION_GAP_MS = 5000;

const listed = (seats: Uint32Array) =>
  Array.from(seats, (seat) => seatInWords(seat)).join(say("between-items"));

export function momentInWords({ circle, size, lastStep }: Game, step: number) {
  const { seated, first, count, clockwise } = circle.turn(step);
  const before = step > 0 ? circle.turn(step - 1) : undefined;
  const leaver = before?.leaver;
  const isCalled = step < lastStep && !isPapersGame.value && state.counts !== "opposite";
  return sentences(
    leaver !== undefined && say("moment-left", { seat: seatInWords(leaver), place: size - seated }),
    before &&
      leaver === undefined &&
      say("moment-lost-life", { seat: seatInWords(before.reached), lives: before.lives }),
    step < lastStep
      ? say("moment-seated", { count: seated })
      : say("moment-over", { count: seated, seats: listed(circle.seated(step)) }),
    isCalled && say("moment-next-count", { seat: seatInWords(first), count, clockwise }),
  );
}

/** Tells a screen reader of each step within a game. */
export function useNarration() {
  const told = useRef<{ game?: Game; step: number; time: number }>({ step: 0, time: 0 });
  useSignalEffect(() => {
    const [game, step, time] = [currentGame.value, currentStep.value, performance.now()];
    if (game !== told.current.game) told.current = { game, step, time };
    const isTooSoon = isPlaying.value && time - told.current.time < NARRATION_GAP_MS;
    if (step === told.current.step || isTooSoon) return;
    untracked(() => announce(sentences(momentInWords(game, step), standing(game, step).words)));
    told.current = { game, step, time };
  });
}
