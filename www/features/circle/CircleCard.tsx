// The circle, played turn by turn.
import { computed } from "@preact/signals";
import { limits } from "#engine/limits.ts";
import { attributesOf, say } from "#i18n/catalogue.ts";
import { currentGame, currentStep } from "#state/circle.ts";
import { circleSize, currentView, isSaving, nWithin } from "#state/derived.ts";
import { togglePicked } from "#state/picked.ts";
import { isPlaying } from "#state/playback.ts";
import { state } from "#state/values.ts";
import { castVote } from "#state/votes.ts";
import { Canvas, sheetOn } from "#ui/Canvas.tsx";
import { Card, Note } from "#ui/Card.tsx";
import { landmarks } from "#ui/landmarks.ts";
import { KeySelect } from "#ui/Select.tsx";
import "./circle.css";
import { CopyOrder, OrderForms } from "./CopyOrder.tsx";
import { Follow, toggleFollowed } from "./Follow.tsx";
import { LeavingOrder } from "./LeavingOrder.tsx";
import { momentInWords, useNarration } from "./narration.ts";
import { circleLook, drawCircle } from "./picture.ts";
import { Transport } from "./Transport.tsx";

const SPEEDS: Record<string, string> = { "0.25": "¼×", "0.5": "½×" };

const description = computed(() =>
  currentView.value === "explore" ? momentInWords(currentGame.value, currentStep.value) : "",
);

function pressSeat({ offsetX, offsetY }: MouseEvent) {
  const [canvas, look] = [landmarks.circle.current, circleLook.value];
  if (!canvas || !look) return;
  const seat = currentGame.value.circle.seatAt(sheetOn(canvas, look), offsetX, offsetY);
  if (seat === undefined) return;
  if (state.predict) castVote(seat);
  else if (isSaving.value) togglePicked(seat);
  else toggleFollowed(seat);
}

/** The speed is offered once there is something for it to change. */
const hasBegun = computed(() => isPlaying.value || state.step > 0 || state.speed !== "1");

const Speed = () => (
  <label class="speed" hidden={!hasBegun.value}>
    <span>{say("speed-label")}</span>
    <KeySelect
      name="speed"
      options={["0.25", "0.5", "1", "2", "4", "16"]}
      labelOf={(speed) => SPEEDS[speed] ?? `${speed}×`}
    />
  </label>
);

const ModelNote = () => (
  <Note id="circle-note">
    {!nWithin("circle") && say("circle-other-size", { most: limits.circle, size: circleSize() })}
  </Note>
);

export function CircleCard() {
  useNarration();
  return (
    <Card
      name="circle"
      actions={
        <>
          <Follow />
          <Speed />
        </>
      }
    >
      <ModelNote />
      <Canvas
        id="circle"
        ref={landmarks.circle}
        look={circleLook}
        draw={drawCircle}
        onClick={pressSeat}
        tabindex={0}
        role="application"
        aria-describedby="circle-text"
        {...attributesOf("circle")}
      />
      <p id="circle-text" class="unseen">
        {description}
      </p>
      <Transport />
      <div class="order">
        <div class="order-head">
          <b id="order-title">{say("order-title")}</b>
          <CopyOrder />
        </div>
        <LeavingOrder />
      </div>
      <OrderForms />
    </Card>
  );
}
