// How far the player has come, and the way back to an earlier level or to the start.
import { useSignal } from "@preact/signals";
import { attributesOf, say } from "#i18n/catalogue.ts";
import { upTo } from "#lib/lists.ts";
import { Button } from "#ui/Button.tsx";
import { Dialog } from "#ui/Dialog.tsx";
import type { Rung } from "#wasm";
import type { Session } from "./session.ts";

function Levels({ session, rung }: { session: Session; rung: Rung }) {
  const current = session.standing.value.round ? rung.level : rung.levels + 1;
  const reached = session.score.value.rung?.reached ?? rung.reached;
  function open(level: number) {
    session.next();
    session.open(level);
  }
  return (
    <nav id="challenge-levels" {...attributesOf("challenge-levels")}>
      {upTo(rung.levels + 1).map((level) => (
        <Button
          aria-label={say(level > rung.levels ? "challenge-ending" : "challenge-level", { level })}
          aria-current={level === current ? "step" : undefined}
          disabled={level > reached}
          onClick={() => level === current || open(level)}
        >
          <span>{level > rung.levels ? "★" : level}</span>
        </Button>
      ))}
    </nav>
  );
}

function Streak({ session, rung: { needed, streak } }: { session: Session; rung: Rung }) {
  const result = session.result.value;
  const wins = !result ? streak : result.passesLevel ? needed : session.score.value.rung?.streak;
  return (
    <span id="challenge-streak" role="img" aria-label={say("challenge-wins", { wins, needed })}>
      {upTo(needed).map((win) => (win <= (wins ?? 0) ? <b>★</b> : <span>☆</span>))}
    </span>
  );
}

function HomeworkMarks({ session }: { session: Session }) {
  return (
    <div id="challenge-marks" aria-hidden="true">
      {session.score.value.marks.map(({ seat, last }) => (
        <span class={seat ? (seat === last ? "won" : "played") : undefined}>
          {seat && seat === last && "✓"}
        </span>
      ))}
    </div>
  );
}

function StartAgain({ session }: { session: Session }) {
  const isAsking = useSignal(false);
  const close = () => (isAsking.value = false);
  function startAgain() {
    close();
    session.startAgain();
  }
  return (
    <>
      <Button
        id="challenge-reset"
        icon="restart"
        {...attributesOf("challenge-reset")}
        onClick={() => (isAsking.value = true)}
      />
      <Dialog
        id="challenge-reset-dialog"
        isOpen={isAsking.value}
        onClose={close}
        aria-labelledby="challenge-reset-question"
      >
        <p id="challenge-reset-question">{say("challenge-reset-question")}</p>
        <div class="row">
          <Button id="challenge-reset-no" message="challenge-reset-no" onClick={close} />
          <Button id="challenge-reset-yes" message="challenge-reset-yes" onClick={startAgain} />
        </div>
      </Dialog>
    </>
  );
}

function title(session: Session) {
  const { round, rung, marks } = session.standing.value;
  if (rung) return round ? say(`challenge-level-${rung.idea}`) : say("challenge-ending");
  const [set, rounds] = [String(session.set), marks.length];
  const place = marks.filter((mark) => mark.seat).length + 1;
  return say(round ? "challenge-homework-round" : "challenge-homework", { set, place, rounds });
}

export function Header({ session }: { session: Session }) {
  const { round, rung } = session.standing.value;
  return (
    <header>
      {rung ? <Levels session={session} rung={rung} /> : <HomeworkMarks session={session} />}
      <StartAgain session={session} />
      <h2 id="challenge-title" class={rung && !round ? "unseen" : undefined}>
        {title(session)}
      </h2>
      {rung && round && <Streak session={session} rung={rung} />}
    </header>
  );
}
