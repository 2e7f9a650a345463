// All that a teacher needs, in the order of need, and the lesson that it leads to.
import { say } from "#i18n/catalogue.ts";
import type { View } from "#state/views.ts";
import { Card } from "#ui/Card.tsx";
import { CircleGif } from "../features/circle/CircleGif.tsx";
import type { Steps } from "../features/lesson/clicker.ts";
import { LessonContents, StartLesson } from "../features/lesson/Contents.tsx";
import { LessonCard } from "../features/lesson/LessonCard.tsx";
import { ClassNames } from "../features/names/ClassNames.tsx";
import { revealing } from "../features/predict/Results.tsx";
import { EnterProjector } from "../features/projector/Projector.tsx";
import { Homework, OfflineFile, Papers } from "../features/teach/Preparation.tsx";
import { currentBeat, lastBeat } from "../features/theory/current.ts";
import { goTo } from "../features/theory/player.ts";
import "./teach.css";

const proving: Steps = {
  canGoOn: () => currentBeat.value < lastBeat.value,
  canGoBack: () => currentBeat.value > 0,
  goOn: () => goTo(currentBeat.value + 1),
  goBack: () => goTo(currentBeat.value - 1),
};

export const Lesson = () => <LessonCard steps={{ proof: proving, reveal: revealing }} />;

const Teach = () => (
  <div id="teach">
    <p id="teach-lead">{say("teach-lead")}</p>
    <Card name="class">
      <p class="soft">{say("class-lead")}</p>
      <ClassNames />
    </Card>
    <Papers />
    <Card name="give">
      <p class="soft">{say("give-lead")}</p>
      <div class="row">
        <StartLesson />
        <EnterProjector id="teach-projector" />
      </div>
      <LessonContents />
    </Card>
    <Homework />
    <OfflineFile />
    <Card name="slides" class="extra">
      <p class="soft">{say("slides-lead")}</p>
      <div class="row">
        <CircleGif id="teach-gif" />
      </div>
    </Card>
  </div>
);

export const view: View = {
  component: Teach,
  link: { menu: "main", place: 5 },
  hidesQuestion: true,
  keepsSecret: true,
};
