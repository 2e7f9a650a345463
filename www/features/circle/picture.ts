// The circle's picture.
import { computed } from "@preact/signals";
import { computedByContent } from "#lib/same.ts";
import { currentGame, gameWith } from "#state/circle.ts";
import { nWithin } from "#state/derived.ts";
import { gameKind } from "#state/game.ts";
import { pickedSeats } from "#state/picked.ts";
import { currentMoment } from "#state/playback.ts";
import { state } from "#state/values.ts";
import { votes } from "#state/votes.ts";
import { lookSignal } from "#ui/Canvas.tsx";
import type { Sheet } from "#wasm";
import { followedSeat } from "./Follow.tsx";

export const circleLook = lookSignal();

const gameOfAnyK = gameWith(() => 2n);

const moment = computedByContent(() => {
  const { step, phase } = currentMoment();
  return { step, phase };
});

/** Before the first count the paper's game looks the same for every k, so dragging k draws nothing. */
const drawnGame = computed(() => {
  const isUnplayed = moment.value.step === 0 && moment.value.phase === 0;
  const isPlain = gameKind.value === "standard" && state.firstOut === undefined;
  return isUnplayed && isPlain ? gameOfAnyK.value : currentGame.value;
});

export function drawCircle(
  sheet: Sheet,
  { circle } = drawnGame.value,
  { step, phase } = moment.value,
) {
  // The followed seat is ringed as a lone guess is.
  const ringed = followedSeat.value === undefined ? votes.value : [followedSeat.value];
  circle.isModel = nWithin("circle") === undefined;
  circle.picked = Uint32Array.from(pickedSeats.value);
  circle.showCards(state.cards, state.predict);
  circle.draw(sheet, step, phase, Uint32Array.from(ringed));
}
