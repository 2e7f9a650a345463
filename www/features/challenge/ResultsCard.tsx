// The end of a homework set: a card to show or copy.
import { say } from "#i18n/catalogue.ts";
import { Button } from "#ui/Button.tsx";
import { Link } from "#ui/Link.tsx";
import { copy } from "#ui/transfer.tsx";
import type { Mark } from "#wasm";
import { useFocusWhen } from "./focus.ts";
import type { Session } from "./session.ts";

const HEADINGS = [
  "challenge-people",
  "challenge-count",
  "challenge-my-seat",
  "challenge-last-seat",
];

const isWon = (mark: Mark) => mark.seat === mark.last;

export function ResultsCard({ session }: { session: Session }) {
  const { marks } = session.standing.value;
  const title = useFocusWhen<HTMLHeadingElement>(true);
  const score = say("challenge-score", { wins: marks.filter(isWon).length, rounds: marks.length });
  const asText = () =>
    [
      say("challenge-homework", { set: String(session.set) }),
      score,
      ...marks.map((mark) => say("challenge-card-line", { ...mark, won: isWon(mark) })),
    ].join("\n");
  return (
    <div id="challenge-card">
      <h3 ref={title} tabindex={-1}>
        {score}
      </h3>
      <table>
        <thead>
          <tr>
            {HEADINGS.map((heading) => (
              <th scope="col">{say(heading)}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {marks.map((mark) => (
            <tr>
              <td>{mark.n}</td>
              <td>{mark.k}</td>
              <td>{isWon(mark) ? <b class="as-last">✓ {mark.seat}</b> : mark.seat}</td>
              <td>{mark.last}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p class="soft">{say("challenge-practice")}</p>
      <div class="row">
        <Button
          id="challenge-copy"
          class="primary"
          message="challenge-copy"
          onClick={() => copy(asText(), "challenge-copied")}
        />
        <Link class="button" to={{ set: "" }}>
          {say("challenge-to-levels")}
        </Link>
      </div>
    </div>
  );
}
