// What a teacher prepares: papers, homework, and a copy for a room with no network.
import { isSingleFile } from "#engine/load.ts";
import { say } from "#i18n/catalogue.ts";
import { isPapersGame } from "#state/game.ts";
import { homeworkLink, homeworkSet } from "#state/homework.ts";
import { defaults, GAME_KEYS } from "#state/keys.ts";
import { change, typed } from "#state/store.ts";
import { state } from "#state/values.ts";
import { Button } from "#ui/Button.tsx";
import { Card } from "#ui/Card.tsx";
import { HomeworkCode } from "#ui/HomeworkCode.tsx";
import { Link } from "#ui/Link.tsx";
import { TextBox } from "#ui/TextBox.tsx";
import { copy } from "#ui/transfer.tsx";

const LESSONS_WORKSHEET = { view: "worksheet", k: "2", ...defaults(...GAME_KEYS) };

export const Papers = () => (
  <Card name="papers">
    <p class="soft">{say("papers-lead")}</p>
    <div class="row">
      <Link id="notes-link" class="button" to={{ view: "notes" }}>
        {say("notes-title")}
      </Link>
      <Link id="worksheet-link" class="button" to={LESSONS_WORKSHEET}>
        {say("worksheet-link")}
      </Link>
      {(!isPapersGame.value || state.cards) && (
        <Link id="own-worksheet-link" to={{ view: "worksheet" }}>
          {say("own-worksheet-link")}
        </Link>
      )}
    </div>
  </Card>
);

export function Homework() {
  const chooser = (
    <span class="control">
      <label for="set">{say("homework-set-label")}</label>
      <TextBox
        id="set"
        inputMode="numeric"
        text={typed.value.set || String(homeworkSet.value)}
        onCommit={(set) => change({ set })}
      />
    </span>
  );
  return (
    <Card name="homework" title={say("teach-homework-title")} actions={chooser}>
      <p class="soft">{say("homework-for-teachers")}</p>
      <HomeworkCode>
        <Button
          id="copy-homework"
          message="copy-link"
          onClick={() => copy(homeworkLink(), "copied-link")}
        />
      </HomeworkCode>
    </Card>
  );
}

export const OfflineFile = () => (
  <Card name="offline" class="extra">
    <p class="soft">{say(isSingleFile ? "offline-already" : "offline-lead")}</p>
    {!isSingleFile && (
      <a id="offline-file" class="button" href="josephus.html" download>
        {say("offline-file")}
      </a>
    )}
  </Card>
);
