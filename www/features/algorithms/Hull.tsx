// Past the paper: a moving picture of the walk along the hull, and its steps beside the paper's four.
import { computed, signal } from "@preact/signals";
import { Task } from "#engine/task.ts";
import { attributesOf, say } from "#i18n/catalogue.ts";
import { phrase } from "#i18n/markup.tsx";
import { numeral } from "#i18n/numerals.ts";
import { animate } from "#lib/frame.ts";
import { prefersReducedMotion } from "#lib/media.ts";
import { currentView, nWithin } from "#state/derived.ts";
import { state } from "#state/values.ts";
import { Canvas } from "#ui/Canvas.tsx";
import { Card } from "#ui/Card.tsx";
import { PlayButton } from "#ui/player.tsx";
import { Progress } from "#ui/Progress.tsx";
import { Table } from "#ui/Table.tsx";
import { drawHull, hullStepsCovered, type Sheet } from "#wasm";
import { RUNNERS } from "./runners.ts";

const MOVE_MS = 650;
/** Large enough to show the gain, and small enough to count at once. */
const LARGE = { n: 1_000_000n, k: 1_000_000n };

const covered = computed(() => hullStepsCovered());
const lastMove = () => covered.value.length - 1;

/** The moves made, with a fraction for one that is under way. At first the walk is shown whole. */
const moves = signal(Infinity);
const wholeMoves = computed(() => Math.min(Math.floor(moves.value), lastMove()));
const isPlaying = signal(false);

function advance(elapsed: number) {
  if (isPlaying.value) moves.value += elapsed / MOVE_MS;
  if (moves.value >= lastMove() || currentView.value !== "algorithms") isPlaying.value = false;
  return isPlaying.value;
}

function togglePlay() {
  isPlaying.value = !isPlaying.value;
  if (!isPlaying.value) return;
  if (moves.value >= lastMove()) moves.value = 0;
  animate(advance);
}

const draw = (sheet: Sheet) =>
  drawHull(sheet, prefersReducedMotion.value ? wholeMoves.value : moves.value);

const ownMoves = new Task("hullMoves", () => {
  const n = nWithin("plotN");
  return n !== undefined && { n, k: state.k };
});
const largeMoves = new Task("hullMoves", () => LARGE);
const largeTraces = RUNNERS.map(
  ({ algorithm }) => new Task("trace", () => ({ algorithm, ...LARGE, first: 0n, end: 0n })),
);

function Counts() {
  const written = (count?: number) => (count === undefined ? "–" : numeral(count));
  const rows = RUNNERS.map(({ algorithm, opening }, at) => [
    say("picture-method", { entry: algorithm }),
    written(opening.value?.steps),
    written(largeTraces[at].value?.steps),
  ]);
  const hull = [say("hull-name"), written(ownMoves.value), <b>{written(largeMoves.value)}</b>];
  return (
    <Table
      caption={say("hull-counts")}
      headings={[say("times-method"), phrase("hull-yours"), phrase("hull-large")]}
      rows={[...rows, hull]}
    />
  );
}

export const Hull = () => (
  <Card name="hull">
    <div class="pair">
      <div>
        <Canvas
          id="hull"
          draw={draw}
          role="img"
          aria-describedby="hull-text"
          {...attributesOf("hull")}
        />
        <div class="row">
          <PlayButton id="hull-play" isPlaying={isPlaying.value} onClick={togglePlay} />
          <p id="hull-text" class="soft">
            {say("hull-progress", {
              moves: wholeMoves.value,
              steps: covered.value[wholeMoves.value],
            })}
          </p>
        </div>
      </div>
      <div>
        <p>{phrase("hull-idea")}</p>
        <div id="hull-counts">
          <Counts />
        </div>
        <Progress id="hull-work" of={[ownMoves, largeMoves, ...largeTraces]} />
        <p class="soft">{phrase("hull-credit")}</p>
      </div>
    </div>
  </Card>
);
