// Voting without a pointer, and the line that says how the votes stand.
import { useSignal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { refusalOrRethrow } from "#engine/refusal.ts";
import { say } from "#i18n/catalogue.ts";
import { onKeys } from "#lib/keyboard.ts";
import { currentGame, currentStep } from "#state/circle.ts";
import { circleSize } from "#state/derived.ts";
import { KEYS } from "#state/keys.ts";
import { isInCircle, labelRange } from "#state/numbering.ts";
import { state } from "#state/values.ts";
import { castVote, givenVotes, setVotes, standing, takeVoteBack, votes } from "#state/votes.ts";
import { Button } from "#ui/Button.tsx";
import { useComplaint } from "#ui/hooks.ts";
import { useFault } from "#ui/TextBox.tsx";

function seatIn(text: string) {
  try {
    const seat = KEYS.guess.read(text);
    return seat !== undefined && isInCircle(state, seat, circleSize()) ? seat : undefined;
  } catch (thrown) {
    refusalOrRethrow(thrown);
    return undefined;
  }
}

export function Ballot() {
  const box = useRef<HTMLInputElement>(null);
  /** The text that was last sent from the box, until it is edited. */
  const sent = useSignal<string | undefined>(undefined);
  const given = givenVotes.value;

  function vote() {
    const seat = seatIn((sent.value = box.current?.value ?? ""));
    if (seat !== undefined) castVote(seat);
    // Enter again is one more vote for this seat, and typing replaces it.
    box.current?.select();
  }

  useLayoutEffect(() => {
    if (!box.current) return;
    [box.current.value, sent.value] = [String(given.at(-1) ?? ""), undefined];
    if (document.activeElement === box.current) box.current.select();
  }, [given, sent]);

  const isRefused = state.predict && sent.value !== undefined && seatIn(sent.value) === undefined;
  const isOutside = isRefused || given.length > votes.value.length;
  useComplaint("guess", isOutside && say("guess-outside", labelRange(state, circleSize())));

  return (
    <div class="row ballot">
      <label for="guess">{say("guess-label")}</label>
      <input
        id="guess"
        ref={box}
        class="short"
        inputmode="numeric"
        autocomplete="off"
        {...useFault("guess")}
        onKeyDown={onKeys({ Enter: vote })}
        onInput={() => (sent.value = undefined)}
      />
      <Button id="vote" message="vote" onClick={vote} />
      <Button
        id="take-vote-back"
        message="take-vote-back"
        disabled={given.length === 0}
        onClick={takeVoteBack}
      />
      <Button
        id="clear-votes"
        message="clear-votes"
        disabled={given.length === 0}
        onClick={() => setVotes([])}
      />
    </div>
  );
}

export function GuessResult() {
  const result = state.predict ? standing(currentGame.value, currentStep.value) : undefined;
  return (
    <p id="guess-result" hidden={!result} data-outcome={result?.outcome}>
      {result && (result.words || say("guess-none"))}
    </p>
  );
}
