// What is said above the circle: the question, and then how it came out.
import { say, sentences } from "#i18n/catalogue.ts";
import { phrase } from "#i18n/markup.tsx";
import { Button } from "#ui/Button.tsx";
import type { Played, Round, Standing } from "#wasm";
import { useFocusWhen } from "./focus.ts";
import type { RoundProps } from "./session.ts";

/** A longer leaving order is not spelled out. */
const MOST_LISTED = 10;

/** The key of the message that goes with the question. */
function advice({ k, clue }: Round, { rung, dots }: Standing) {
  // Whoever came by a link to a later level has yet to be told how the game goes.
  const isNewcomer = dots.length <= (clue ? 1 : 0);
  if (rung?.idea === "threes")
    return rung.streak + 1 === rung.needed ? "challenge-josephus" : "challenge-in-threes";
  if (clue) return isNewcomer || k !== 2 ? "challenge-rule" : "challenge-one-more";
  if (!rung || rung.idea === "small" || isNewcomer) return "challenge-how";
  return `challenge-advice-${rung.idea}`;
}

interface Outcome {
  played: Played;
  standing: Standing;
}

function Missed({ played: { seat, last, leavers, leftBefore }, standing }: Outcome) {
  const order = leavers.map((leaver, index) => [
    index > 0 && ", ",
    leaver === seat ? <b class="as-you">{leaver}</b> : leaver,
  ]);
  return (
    <>
      <h3>{phrase("challenge-missed", { last })}</h3>
      <p>
        {leftBefore === leavers.length - 1 && [say("challenge-so-close"), say("between-sentences")]}
        {phrase("challenge-left", { seat, place: leftBefore + 1 })}
        {say("between-sentences")}
        {leavers.length <= MOST_LISTED
          ? phrase("challenge-order", { order })
          : standing.round?.k === 2 && seat % 2 === 0 && say("challenge-even-seat")}
        {Boolean(standing.rung?.streak) && [say("between-sentences"), say("challenge-new-streak")]}
      </p>
    </>
  );
}

function Won({ played, standing: { rung } }: Outcome) {
  if (rung && played.passesLevel)
    return (
      <>
        <h3>{phrase("challenge-passed", { level: rung.level })}</h3>
        <p>{phrase(`challenge-found-${rung.idea}`)}</p>
      </>
    );
  const more = rung && say("challenge-more", { wins: rung.needed - rung.streak - 1 });
  return (
    <>
      <h3>{phrase("challenge-won")}</h3>
      <p>{sentences(say("challenge-new-dot"), more)}</p>
    </>
  );
}

export function Words({ session, round }: RoundProps) {
  const [standing, bet, result] = [session.standing.value, session.bet.value, session.result.value];
  const question = useFocusWhen<HTMLHeadingElement>(!bet && !session.showsHint.value);
  const isRight = result && result.seat === result.last;
  const Verdict = isRight ? Won : Missed;
  function detail() {
    if (bet) return phrase("challenge-rule", { k: round.k });
    const fault = session.typed.value > round.n ? "past-last-seat" : "lacks-seat";
    if (session.lacksSeat.value) return phrase(`challenge-${fault}`, { n: round.n });
    const clue = round.clue && [
      say("between-sentences"),
      phrase("challenge-clue", { ...round.clue }),
    ];
    return [phrase(advice(round, standing), { k: round.k }), clue];
  }
  return (
    <div class="challenge-words" hidden={session.showsHint.value}>
      <div hidden={Boolean(result)}>
        <h3
          id="challenge-question"
          ref={question}
          tabindex={-1}
          aria-describedby="challenge-advice"
        >
          {bet
            ? phrase("challenge-playing", { seat: bet.played.seat })
            : phrase("challenge-ask", { n: round.n })}
        </h3>
        <p id="challenge-advice" aria-live="polite">
          {detail()}{" "}
          {!bet && session.hinted.value && (
            <Button
              id="challenge-last-hint"
              class="small"
              message="challenge-hint"
              onClick={() => (session.showsHint.value = true)}
            />
          )}
        </p>
      </div>
      <div id="challenge-result" role="status" data-right={result && String(isRight)}>
        {result && <Verdict played={result} standing={standing} />}
      </div>
    </div>
  );
}
