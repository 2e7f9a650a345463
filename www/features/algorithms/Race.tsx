// The race of the four algorithms, and its controls.
import { limits } from "#engine/limits.ts";
import { attributesOf, say } from "#i18n/catalogue.ts";
import { phrase } from "#i18n/markup.tsx";
import { clamp } from "#lib/lists.ts";
import { hasNoHouseRules, nWithin } from "#state/derived.ts";
import { announce } from "#state/notices.ts";
import { change } from "#state/store.ts";
import { state } from "#state/values.ts";
import { Button } from "#ui/Button.tsx";
import { Card, Note } from "#ui/Card.tsx";
import { PlayButton } from "#ui/player.tsx";
import { Slider } from "#ui/Slider.tsx";
import { KeyBox } from "#ui/TextBox.tsx";
import { Lane } from "./Lane.tsx";
import { currentHop, isPlaying, lastHop, RUNNERS, togglePlay } from "./runners.ts";

function note() {
  if (nWithin("plotN") === undefined) return say("race-n-too-large");
  if (state.k > limits.plotK) return say("race-k-too-large", { most: limits.plotK });
  if (state.k === 1n) return say("race-k-is-one");
  return !hasNoHouseRules() && say("race-standard-rules");
}

function goTo(hop: number) {
  change({ hop: String(clamp(hop, 0, lastHop.value)) }, "hop");
  announce(say("race-progress", { step: currentHop.value, steps: lastHop.value }));
}

const Move = ({ id, by }: { id: string; by: 1 | -1 }) => (
  <Button
    id={id}
    message={id}
    icon={by < 0 ? "back" : "forward"}
    disabled={currentHop.value === (by < 0 ? 0 : lastHop.value)}
    onClick={() => goTo(currentHop.value + by)}
  />
);

export function Race() {
  const hidden = nWithin("plotN") === undefined;
  return (
    <Card name="race">
      <p class="soft">{phrase("race-lead")}</p>
      <div id="race-controls" class="row" hidden={hidden}>
        <PlayButton
          id="hop-play"
          class="primary"
          isPlaying={isPlaying.value}
          disabled={lastHop.value === 0}
          onClick={togglePlay}
        />
        <Move id="hop-back" by={-1} />
        <Move id="hop-next" by={1} />
        <Slider
          id="hop-slider"
          min={0}
          max={lastHop.value}
          value={currentHop.value}
          onSlide={goTo}
        />
        <span class="control">
          <label for="hop">{say("hop-label")}</label>
          <KeyBox name="hop" class="short" {...attributesOf("hop")} />
        </span>
      </div>
      <Note id="race-note">{note()}</Note>
      <div id="race" class="race" hidden={hidden}>
        {RUNNERS.map((runner) => (
          <Lane {...runner} />
        ))}
      </div>
    </Card>
  );
}
