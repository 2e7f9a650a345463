// The whole game as a looping GIF.
import { computed } from "@preact/signals";
import { upTo } from "#lib/lists.ts";
import { currentGame } from "#state/circle.ts";
import { gameLabel } from "#state/game.ts";
import type { Film, Scene } from "#ui/gif.ts";
import { GifButton } from "#ui/GifButton.tsx";
import { drawCircle } from "./picture.ts";

const BEAT_MS = 230;
const LONGEST_TURN_MS = 1500;
const LONGEST_GAME_MS = 30_000;
/** A longer game is shown in this many leaps, without its counting. */
const MOST_SCENES = 100;
const LEAP_MS = 150;
const START_MS = 1200;
const END_MS = 3000;

const film = computed((): Film => {
  const game = currentGame.value;
  const { circle, size, lastStep } = game;
  const still = (step: number, restMs: number): Scene => ({
    draw: (sheet) => drawCircle(sheet, game, { step, phase: 0 }),
    movingMs: 0,
    restMs,
  });
  const turn = (step: number): Scene => ({
    draw: (sheet, phase) =>
      drawCircle(sheet, game, phase < 1 ? { step, phase } : { step: step + 1, phase: 0 }),
    movingMs: Math.min(circle.beats(step) * BEAT_MS, LONGEST_TURN_MS, LONGEST_GAME_MS / lastStep),
    restMs: 0,
  });
  const play =
    lastStep <= MOST_SCENES
      ? upTo(lastStep).map((count) => turn(count - 1))
      : upTo(MOST_SCENES).map((leap) =>
          still(Math.round((leap * lastStep) / MOST_SCENES), LEAP_MS),
        );
  return {
    name: `josephus-circle-n${size}-${gameLabel()}`,
    scenes: [still(0, START_MS), ...play, still(lastStep, END_MS)],
  };
});

export const CircleGif = ({ id }: { id: string }) => (
  <GifButton id={id} message="export-circle-gif" film={film} />
);
