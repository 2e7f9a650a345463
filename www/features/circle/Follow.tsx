// The seat that the visitor has tapped, and how it fares.
import { computed } from "@preact/signals";
import { say } from "#i18n/catalogue.ts";
import { currentGame, currentStep } from "#state/circle.ts";
import { circleSize, isSaving } from "#state/derived.ts";
import { firstLabel, isInCircle } from "#state/numbering.ts";
import { seatInWords } from "#state/phrases.ts";
import { change } from "#state/store.ts";
import { state } from "#state/values.ts";

/** Otherwise a tap on a seat is a vote, or picks a seat to save. */
const canFollow = computed(() => !state.predict && !isSaving.value);

export const followedSeat = computed(() => {
  const { follow } = state;
  const isShown =
    canFollow.value && follow !== undefined && isInCircle(state, follow, circleSize());
  return isShown ? follow : undefined;
});

/** A second tap lets it go. */
export const toggleFollowed = (seat: number) =>
  change({ follow: seat === followedSeat.value ? "" : String(seat) }, "follow");

export function followNeighbour(step: 1 | -1) {
  if (!canFollow.value) return;
  const [first, size] = [firstLabel(state), circleSize()];
  const place = followedSeat.value === undefined ? 0 : followedSeat.value - first + step;
  change({ follow: String(first + ((place + size) % size)) }, "follow");
}

/** From 1, or 0 for a seat that never leaves. */
const placeInOrder = computed(() => {
  const { circle, lastStep } = currentGame.value;
  return circle.leavers(lastStep).indexOf(followedSeat.value ?? -1) + 1;
});

function fateInWords(seat: number) {
  const { circle, size } = currentGame.value;
  const [place, gone] = [placeInOrder.value, size - circle.turn(currentStep.value).seated];
  const facts = { seat: seatInWords(seat), place, size, before: Math.max(0, place - gone - 1) };
  if (place === 0) return say("follow-stays", facts);
  if (place <= gone) return say("follow-left", facts);
  return say(gone === 0 ? "follow-will-leave" : "follow-still-in", facts);
}

export function Follow() {
  const seat = followedSeat.value;
  return (
    <p
      id="follow"
      class={seat === undefined ? "hint" : undefined}
      role="status"
      hidden={!canFollow.value}
    >
      {seat === undefined ? say("follow-hint") : fateInWords(seat)}
    </p>
  );
}
