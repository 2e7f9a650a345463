// The row under the circle. "Skip" stands apart from "Go" and "Next", so that a second tap does not
// cut short what the first began.
import { useRef } from "preact/hooks";
import { attributesOf, say } from "#i18n/catalogue.ts";
import { onKeys } from "#lib/keyboard.ts";
import { Button } from "#ui/Button.tsx";
import { useFocusWhen } from "./focus.ts";
import type { RoundProps, Session } from "./session.ts";

/** In a larger circle a thumb covers more than one seat. */
const MOST_WITHOUT_NUDGES = 20;

function onward(session: Session) {
  if (!session.score.value.round) return "challenge-finish";
  return session.result.value?.passesLevel ? "challenge-next-level" : "challenge-next";
}

export function Actions({ session, round }: RoundProps) {
  const [bet, result] = [session.bet.value, session.result.value];
  const [isPlaying, showsHint] = [Boolean(bet && !result), session.showsHint.value];
  const go = useRef<HTMLButtonElement>(null);
  const skip = useFocusWhen<HTMLButtonElement>(isPlaying);
  const next = useFocusWhen<HTMLButtonElement>(Boolean(result) && !showsHint);
  const nudge = (step: 1 | -1, message: string) => (
    <Button
      message={message}
      hidden={round.n <= MOST_WITHOUT_NUDGES}
      onClick={() => session.nudge(step)}
    />
  );
  const keys = onKeys({
    ArrowUp: () => session.nudge(1),
    ArrowDown: () => session.nudge(-1),
    // This also puts a phone's keyboard away, so that they see where they sit.
    Enter: () => go.current?.focus(),
  });
  return (
    <div class="challenge-actions" hidden={showsHint}>
      <div class="challenge-seat" hidden={Boolean(bet)}>
        <label for="challenge-seat">{say("challenge-seat")}</label>
        <input
          id="challenge-seat"
          inputMode="numeric"
          autocomplete="off"
          enterkeyhint="done"
          {...attributesOf("challenge-seat")}
          aria-invalid={session.lacksSeat.value}
          aria-describedby="challenge-advice"
          value={session.seatText.value}
          onInput={(event) => session.type(event.currentTarget.value)}
          onKeyDown={keys}
        />
        {nudge(-1, "challenge-seat-before")}
        {nudge(1, "challenge-seat-after")}
      </div>
      <Button
        id="challenge-go"
        ref={go}
        class={session.seat.value ? "primary onward" : "onward"}
        message="challenge-go"
        hidden={Boolean(bet)}
        onClick={() => session.go()}
      />
      <Button
        id="challenge-skip"
        ref={skip}
        icon="forward"
        message="challenge-skip"
        hidden={!isPlaying}
        onClick={() => session.skip()}
      />
      <Button
        id="challenge-hint"
        message="challenge-hint"
        hidden={!result?.offersHint}
        onClick={() => (session.showsHint.value = true)}
      />
      <Button
        id="challenge-next"
        ref={next}
        class="primary onward"
        message={onward(session)}
        hidden={!result}
        onClick={() => session.next()}
      />
    </div>
  );
}
