// Voting by number, and the line that says how the votes stand.
import { useSignal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { refusalOrRethrow } from "#engine/refusal.ts";
import { say } from "#i18n/catalogue.ts";
import { isTextBox, onKeys } from "#lib/keyboard.ts";
import { currentGame, currentStep } from "#state/circle.ts";
import { circleSize } from "#state/derived.ts";
import { KEYS, MOST_VOTES } from "#state/keys.ts";
import { isInCircle, labelRange } from "#state/numbering.ts";
import { count, type Reader } from "#state/readers.ts";
import { state } from "#state/values.ts";
import {
  castVote,
  givenVotes,
  isVotingClosed,
  showHands,
  standing,
  startNewVote,
  takeVoteBack,
  votes,
  votesFor,
} from "#state/votes.ts";
import { Button } from "#ui/Button.tsx";
import { useComplaint, useListener } from "#ui/hooks.ts";
import { TextBox, useFault } from "#ui/TextBox.tsx";

function numberIn(text: string, read: Reader<number | undefined>) {
  try {
    return read(text);
  } catch (thrown) {
    refusalOrRethrow(thrown);
    return undefined;
  }
}

const handsIn = (text: string) => numberIn(text || "0", count(0, MOST_VOTES));

function seatIn(text: string) {
  const seat = numberIn(text, KEYS.guess.read);
  return seat !== undefined && isInCircle(state, seat, circleSize()) ? seat : undefined;
}

export function Ballot() {
  const seatBox = useRef<HTMLInputElement>(null);
  const handsBox = useRef<HTMLInputElement>(null);
  const seatText = useSignal("");
  /** Whether the seat has been used since it was last edited. */
  const isSent = useSignal(false);
  const typedHands = useSignal<string | undefined>(undefined);
  const [given, isClosed, seat] = [givenVotes.value, isVotingClosed.value, seatIn(seatText.value)];

  function sendSeat() {
    isSent.value = true;
    return seatIn(seatText.value);
  }

  /** Enter again is one more vote for this seat, and typing replaces it. */
  function selectSeat() {
    if (document.activeElement === seatBox.current) seatBox.current?.select();
  }

  function vote() {
    const chosen = sendSeat();
    if (chosen !== undefined) castVote(chosen);
    selectSeat();
  }

  function countHands(text: string) {
    const [chosen, hands] = [sendSeat(), handsIn(text)];
    // It stays in the box until the votes change, so that one which is refused can be mended.
    typedHands.value = text;
    if (chosen !== undefined && hands !== undefined) showHands(chosen, hands);
  }

  useLayoutEffect(() => {
    [isSent.value, typedHands.value] = [false, undefined];
    if (!seatBox.current) return;
    seatText.value = seatBox.current.value = String(given.at(-1) ?? "");
    selectSeat();
  }, [given]);

  // After a tap on a seat, a number that is typed is its show of hands.
  useListener(document, "keydown", ({ key, ctrlKey, metaKey, altKey }) => {
    const isDigit = /^\d$/.test(key) && !ctrlKey && !metaKey && !altKey;
    if (isDigit && seat !== undefined && !isClosed && !isTextBox(document.activeElement))
      handsBox.current?.focus();
  });

  const isRefused = state.predict && isSent.value && seat === undefined;
  const isOutside = isRefused || given.length > votes.value.length;
  const isMiscounted = state.predict && handsIn(typedHands.value ?? "") === undefined;
  useComplaint("guess", isOutside && say("guess-outside", labelRange(state, circleSize())));
  useComplaint("hands", isMiscounted && say("hands-outside", { most: MOST_VOTES }));

  return (
    <div class="row ballot" onFocusIn={selectText}>
      <span class="control">
        <label for="guess">{say("guess-label")}</label>
        <input
          id="guess"
          ref={seatBox}
          inputmode="numeric"
          autocomplete="off"
          {...useFault("guess")}
          onKeyDown={onKeys({ Enter: vote })}
          onInput={({ currentTarget }) => {
            [seatText.value, isSent.value] = [currentTarget.value, false];
            typedHands.value = undefined;
          }}
        />
      </span>
      <span class="control" onKeyDown={leaveForClicker}>
        <label for="hands">{say("hands-label")}</label>
        <TextBox
          id="hands"
          ref={handsBox}
          inputMode="numeric"
          text={typedHands.value ?? String((seat !== undefined && votesFor(seat)) || "")}
          onCommit={countHands}
        />
        <Button id="vote" message="vote" disabled={isClosed} onClick={vote} />
      </span>
      <span class="control">
        <Button
          id="take-vote-back"
          message="take-vote-back"
          disabled={given.length === 0 || isClosed}
          onClick={takeVoteBack}
        />
        <Button
          id="clear-votes"
          message="clear-votes"
          disabled={given.length === 0 && !isClosed}
          onClick={startNewVote}
        />
      </span>
    </div>
  );
}

/** A tap on a seat fills both boxes, and what is typed next replaces that. */
function selectText({ target }: FocusEvent) {
  if (target instanceof HTMLInputElement) target.select();
}

/** Leaving the box counts a number that was typed without Enter, before the step closes the vote. */
function leaveForClicker({ key, target }: KeyboardEvent) {
  if (key === "PageDown" && target instanceof HTMLInputElement) target.blur();
}

export function GuessResult() {
  const result = state.predict ? standing(currentGame.value, currentStep.value) : undefined;
  return (
    <p id="guess-result" hidden={!result} data-outcome={result?.outcome}>
      {result && (result.words || say(isVotingClosed.value ? "guess-missed" : "guess-none"))}
    </p>
  );
}
