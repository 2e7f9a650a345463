// A class's votes for the last seat. The latest is `guess`, so one vote is one person's guess.
import { computed } from "@preact/signals";
import { announce, refuseAction, toast } from "./notices.ts";
import { circleSize } from "./derived.ts";
import { MOST_VOTES } from "./keys.ts";
import { isInCircle } from "./numbering.ts";
import { change } from "./store.ts";
import { state } from "./values.ts";
import { say, sentences } from "#i18n/catalogue.ts";
import { seatInWords } from "./phrases.ts";
import { currentStep, type Game } from "./circle.ts";
import { goTo, isPlaying } from "./playback.ts";

/** Every vote in the address, even one for a seat that the circle lacks. */
export const givenVotes = computed(() =>
  state.predict ? [...state.votes, ...(state.guess === undefined ? [] : [state.guess])] : [],
);

/** A seat for each vote, oldest first. */
export const votes = computed(() =>
  givenVotes.value.filter((seat) => isInCircle(state, seat, circleSize())),
);

/** A vote cast once the game has begun would be no guess. */
export const isVotingClosed = computed(() => currentStep.value > 0 || isPlaying.value);

export const votesFor = (seat: number) => votes.value.filter((vote) => vote === seat).length;

const setVotes = (seats: number[]) =>
  change({ votes: seats.slice(0, -1).join(), guess: String(seats.at(-1) ?? "") }, "vote");

const announceTally = (seat: number) =>
  announce(say("votes-for-seat", { seat: seatInWords(seat), count: votesFor(seat) }));

/** Gives the seat this many votes in all. */
export function showHands(seat: number, hands: number) {
  const more = hands - votesFor(seat);
  if (isVotingClosed.value) return toast(say("votes-closed"));
  if (votes.value.length + more > MOST_VOTES)
    return refuseAction(say("votes-too-many", { most: MOST_VOTES }));
  const kept = more < 0 ? votes.value.filter((vote) => vote !== seat) : votes.value;
  setVotes([...kept, ...Array<number>(more < 0 ? hands : more).fill(seat)]);
  announceTally(seat);
}

export const castVote = (seat: number) => showHands(seat, votesFor(seat) + 1);

export function startNewVote() {
  goTo(0);
  setVotes([]);
}

export function takeVoteBack() {
  const seat = givenVotes.value.at(-1);
  if (seat === undefined) return;
  setVotes(givenVotes.value.slice(0, -1));
  announceTally(seat);
}

/** How the votes stand after `step` turns. It tells nothing that the game has not yet shown. */
export function standing(
  { circle, size, lastStep }: Game,
  step: number,
): { words: string; outcome: "open" | "right" | "wrong" } {
  const cast = votes.value;
  if (cast.length === 0) return { words: "", outcome: "open" };
  const leavers = circle.leavers(step);
  const stillIn = cast.filter((seat) => !leavers.includes(seat)).length;
  const stage = step === lastStep ? "over" : step === 0 ? "marked" : "in";
  const fate = stillIn === 0 ? "left" : stage === "over" ? "stayed" : stage;
  const words = sentences(
    state.n.value !== BigInt(size) && say("guess-other-size", { size }),
    cast.length > 1
      ? say(`votes-${stage}`, { total: cast.length, count: stillIn })
      : say(`guess-${fate}`, {
          seat: seatInWords(cast[0]),
          place: leavers.indexOf(cast[0]) + 1,
          size,
          count: circle.turn(step).seated,
        }),
  );
  return { words, outcome: fate === "left" ? "wrong" : fate === "stayed" ? "right" : "open" };
}
