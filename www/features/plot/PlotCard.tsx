// The main plot, with the chosen n marked on it. Its rarer controls are folded away.
import { computed, signal } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import { attributesOf, say } from "#i18n/catalogue.ts";
import { nInView, nWithin, plotWindow, windowTexts } from "#state/derived.ts";
import { change, typed } from "#state/store.ts";
import { state } from "#state/values.ts";
import { Button } from "#ui/Button.tsx";
import { Card } from "#ui/Card.tsx";
import { landmarks } from "#ui/landmarks.ts";
import { PlotCanvas } from "#ui/PlotCanvas.tsx";
import { Progress } from "#ui/Progress.tsx";
import { KeySlider } from "#ui/Slider.tsx";
import { KeyBox } from "#ui/TextBox.tsx";
import { windowAround, windowShowing } from "#wasm";
import { Captions, description } from "./Captions.tsx";
import { useChosenPointAnnouncement } from "./moves.ts";
import "./plot.css";
import { PlotTools } from "./PlotTools.tsx";
import { isPlottable, plot, plottedGame, plottedKs, pointTask } from "./plotted.ts";
import { gestures, Pointer } from "./Pointer.tsx";
import { heardTask, usePlotSound } from "./sound.ts";

const showsTools = signal(false);
const usesTools = computed(
  () => typed.value.compare !== "" || state.values || state.scale !== "linear",
);
const panelCount = computed(() => plottedKs.value.length);
const isNOutOfView = computed(
  () => isPlottable.value && nWithin("plotN") !== undefined && nInView() === undefined,
);

function showN() {
  const n = nWithin("plotN") ?? 1n;
  change(
    state.from === 1n
      ? { to: String(windowAround(n, plottedGame.value ? 2n : state.k).to) }
      : windowTexts(windowShowing(plotWindow(), n)),
  );
  landmarks.plot.current?.focus();
}

const RangeEnd = ({ name }: { name: "from" | "to" }) => (
  <div class="control">
    <label for={name}>{say(`${name}-label`)}</label>
    <KeySlider name={name} />
    <KeyBox name={name} />
  </div>
);

export function PlotCard() {
  useChosenPointAnnouncement();
  usePlotSound();
  const isInUse = usesTools.value;
  useLayoutEffect(() => void (isInUse && (showsTools.value = true)), [isInUse]);
  const actions = (
    <div class="row">
      <Button
        id="show-n"
        class="small"
        message="show-n"
        hidden={!isNOutOfView.value}
        onClick={showN}
      />
      <Button
        id="plot-more-toggle"
        class="small"
        message="plot-more"
        aria-controls="plot-more"
        aria-expanded={showsTools.value}
        onClick={() => (showsTools.value = !showsTools.value)}
      />
    </div>
  );
  return (
    <Card name="plot" class={`panels-${panelCount.value}`} hidden={state.predict} actions={actions}>
      <PlotTools hidden={!showsTools.value} />
      <Captions />
      <PlotCanvas
        id="plot"
        ref={landmarks.plot}
        picture={plot}
        tabindex={0}
        role="application"
        aria-describedby="plot-text"
        {...attributesOf("plot")}
        {...gestures.handlers}
      >
        <Pointer />
        <Progress id="plot-work" class="overlay" of={[plot.task, pointTask, heardTask]} />
      </PlotCanvas>
      <p id="plot-text" class="unseen">
        {description}
      </p>
      <div class="range">
        <RangeEnd name="from" />
        <RangeEnd name="to" />
      </div>
    </Card>
  );
}
