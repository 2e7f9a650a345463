// The shell, which puts the features side by side.
import { currentView } from "#state/derived.ts";
import { state } from "#state/values.ts";
import { views } from "#state/views.ts";
import { usePageMode } from "#ui/hooks.ts";
import { PrintDialog } from "#ui/PrintDialog.tsx";
import { CopyByHand } from "#ui/transfer.tsx";
import { GameLine, PapersGameNote } from "../features/game/GameLine.tsx";
import { GuessResult } from "../features/predict/Ballot.tsx";
import { GuessFirst } from "../features/predict/PredictCard.tsx";
import { Answer } from "../features/question/Answer.tsx";
import { Question } from "../features/question/Question.tsx";
import { AddressNote } from "../features/share/Share.tsx";
import { Why } from "../features/theory/Why.tsx";
import { PaneSwitch } from "./Explore.tsx";
import { Masthead } from "./Masthead.tsx";
import { Alert, Announcer, Toast } from "./Notices.tsx";
import { Lesson } from "./Teach.tsx";
import { Tools } from "./Tools.tsx";

export function App() {
  const view = currentView.value;
  usePageMode("view", view);
  usePageMode("predict", state.predict);
  usePageMode("embed", state.embed);
  usePageMode("questionless", views[view].hidesQuestion ?? false);
  const answerActions = (
    <>
      <Why /> <GuessFirst />
    </>
  );
  return (
    <>
      <Masthead />
      <main id="main" tabindex={-1}>
        <Question hidden={views[view].hidesQuestion ?? false} game={<GameLine />}>
          <Answer actions={answerActions}>
            <GuessResult />
          </Answer>
          <PaneSwitch />
        </Question>
        <Alert />
        <PapersGameNote />
        <AddressNote />
        <Tools />
        <Lesson />
        {Object.entries(views).map(
          ([name, { component: View, isKept }]) => (isKept || name === view) && <View key={name} />,
        )}
        <CopyByHand />
        <PrintDialog />
        <Announcer />
        <Toast />
      </main>
    </>
  );
}
