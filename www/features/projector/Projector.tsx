// Projector mode: full screen, large type and strong contrast.
import { useLayoutEffect } from "preact/hooks";
import { say } from "#i18n/catalogue.ts";
import { isTextBox } from "#lib/keyboard.ts";
import { currentView } from "#state/derived.ts";
import { toast } from "#state/notices.ts";
import { change } from "#state/store.ts";
import { state } from "#state/values.ts";
import { Button } from "#ui/Button.tsx";
import { useListener, usePageMode } from "#ui/hooks.ts";
import { landmarks, moveFocus } from "#ui/landmarks.ts";

const picture = () => (currentView.value === "explore" ? landmarks.circle : landmarks.toolsToggle);

async function enter() {
  change({ projector: "1", tools: "" });
  moveFocus(state.lesson ? landmarks.lessonTitle : picture());
  try {
    await document.documentElement.requestFullscreen();
    if (currentView.value === "teach") toast(say("projector-teach-keys"));
    else toast(say(state.lesson ? "projector-lesson-keys" : "projector-keys"));
  } catch {
    toast(say("projector-refused"));
  }
}

function leave() {
  change({ projector: "" });
  moveFocus(landmarks.toolsToggle);
}

/** Escape ends the mode too. But iPadOS leaves full screen by itself when a text box takes the focus. */
function followFullScreen() {
  const isLeft = state.projector && !document.fullscreenElement;
  if (isLeft && !isTextBox(document.activeElement)) leave();
}

export const EnterProjector = ({ id }: { id: string }) => (
  <Button id={id} message="projector" hidden={state.projector} onClick={enter} />
);

/** It stands in the masthead, where during a lesson it also offers the way in. */
export function LeaveProjector() {
  const isOn = state.projector;
  usePageMode("projector", isOn);
  useListener(document, "fullscreenchange", followFullScreen);
  useLayoutEffect(() => {
    if (!isOn && document.fullscreenElement)
      document.exitFullscreen().catch(() => toast(say("projector-escape")));
  }, [isOn]);
  return (
    <>
      {state.lesson && <EnterProjector id="lesson-projector" />}
      <Button id="leave-projector" message="leave-projector" hidden={!isOn} onClick={leave} />
    </>
  );
}
