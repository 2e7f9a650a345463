// A game in which a pupil finds the rule alone.
import { useLayoutEffect, useMemo } from "preact/hooks";
import { say } from "#i18n/catalogue.ts";
import { state } from "#state/values.ts";
import type { View } from "#state/views.ts";
import { Note } from "#ui/Card.tsx";
import { useListener } from "#ui/hooks.ts";
import "./challenge.css";
import { Ending } from "./Ending.tsx";
import { Header } from "./Header.tsx";
import { ResultsCard } from "./ResultsCard.tsx";
import { RoundScreen } from "./RoundScreen.tsx";
import { Session } from "./session.ts";
import { storageKey } from "./storage.ts";

function Challenge() {
  const { set, level } = state;
  const session = useMemo(() => new Session(set), [set]);
  const { round, rung } = session.standing.value;
  const Last = rung ? Ending : ResultsCard;
  useLayoutEffect(() => void (level !== undefined && session.open(level)), [session, level]);
  useListener(window, "storage", ({ key }) => key === storageKey(set) && session.reload());
  return (
    <section
      id="challenge"
      class="card"
      aria-labelledby="challenge-title"
      data-level={rung?.level}
      data-n={round?.n}
      data-k={round?.k}
      data-done={round ? undefined : "true"}
    >
      <Header session={session} />
      {round ? <RoundScreen session={session} round={round} /> : <Last session={session} />}
      <Note id="challenge-unsaved">{!session.isSaved.value && say("challenge-unsaved")}</Note>
    </section>
  );
}

export const view: View = {
  component: Challenge,
  link: { menu: "main", place: 3 },
  hidesQuestion: true,
  keepsSecret: true,
};
