// The ways into the lesson: from its start, or at any card.
import { attributesOf, say } from "#i18n/catalogue.ts";
import { CARDS } from "#state/lesson.ts";
import { state } from "#state/values.ts";
import { Button } from "#ui/Button.tsx";
import { onPlainClick } from "#ui/Link.tsx";
import { usePageKeys } from "#ui/player.tsx";
import { begin, resumeAt } from "./turning.ts";

export function StartLesson() {
  usePageKeys({ PageDown: begin }, () => state.projector);
  return (
    <Button id="start-lesson" class="primary" icon="play" message="start-lesson" onClick={begin} />
  );
}

export const LessonContents = () => (
  <ol id="lesson-contents" {...attributesOf("lesson-contents")}>
    {CARDS.map(({ name }, index) => (
      <li>
        <a href={`#lesson=${index + 1}`} onClick={onPlainClick(() => resumeAt(index + 1))}>
          {say(`lesson-${name}`)}
        </a>
      </li>
    ))}
  </ol>
);
