// The words that go with the plot: its key, its notes, and its description for a screen reader.
import { computed } from "@preact/signals";
import { limits } from "#engine/limits.ts";
import { say, sentences } from "#i18n/catalogue.ts";
import { phrase } from "#i18n/markup.tsx";
import { functionName, numeral, raised } from "#i18n/numerals.ts";
import { refusalInWords } from "#i18n/refusals.ts";
import { hasNoHouseRules, isStandard, showsPlot } from "#state/derived.ts";
import { shownExample } from "#state/examples.ts";
import { dealsFirst } from "#state/game.ts";
import { state } from "#state/values.ts";
import { Note } from "#ui/Card.tsx";
import type { Plot } from "#wasm";
import { isPlottable, plot, plottedGame, plottedKs } from "./plotted.ts";

function gamePlotNote() {
  const { start, reverse, zero, remain } = state;
  const firstOut = dealsFirst.value ? undefined : state.firstOut;
  return sentences(
    state.to > limits.gamePlotN && say("plot-game-stops", { most: limits.gamePlotN }),
    !hasNoHouseRules({ start, firstOut, reverse, zero, remain }) && say("plot-game-house-rules"),
    state.compare.length > 0 && say("plot-game-no-compare"),
  );
}

const note = computed(() => {
  if (!showsPlot.value) return "";
  if (!isPlottable.value) return say("plot-k-too-large", { most: limits.plotK });
  if (plot.task.refusal) return refusalInWords(plot.task.refusal);
  if (plottedGame.value) return gamePlotNote();
  return isStandard.value ? "" : say("plot-standard-rules", { function: functionName(state.k) });
});

/** How many values of n one pixel column holds, once that is more than a few. */
const crowding = computed(() =>
  isPlottable.value && !plottedGame.value ? plot.drawn.value?.crowding() : undefined,
);

function crowdingInWords(count: number) {
  const [mantissa, power] = count.toExponential(1).split("e+");
  return phrase("plot-crowd", {
    isLong: count >= 1e6,
    count: Math.round(Number(count.toPrecision(2))),
    mantissa: numeral(mantissa),
    power: raised(power),
  });
}

const fixedInWords = (drawn: Plot, panel: number) =>
  Array.from(drawn.fixedPoints(panel), (n) => numeral(n)).join(say("between-long-items"));

/** The back row cannot read them off the axis. */
const diamonds = computed(() => {
  const drawn = state.lesson && isPlottable.value && plot.drawn.value;
  const fixed = drawn && fixedInWords(drawn, 0);
  return fixed ? say("lesson-diamonds", { fixed }) : "";
});

export const description = computed(() => {
  const drawn = isPlottable.value && !plot.isStale.value && plot.drawn.value;
  if (!drawn) return "";
  const { from, to } = state;
  const panels = plottedKs.value.map((k, panel) => {
    const facts = { k, function: functionName(k), from, to };
    return say("plot-description", { ...facts, fixed: fixedInWords(drawn, panel) });
  });
  return sentences(...panels);
});

export function Captions() {
  const [count, figure] = [crowding.value, shownExample.value?.figure];
  return (
    <>
      {/* It takes the key's place, so that the plot keeps its size in a zoom. */}
      <p id="plot-crowd" class="soft" hidden={count === undefined}>
        {count !== undefined && crowdingInWords(count)}
      </p>
      <p id="plot-key" class="soft" hidden={count !== undefined}>
        {phrase(plottedGame.value ? "plot-key-of-game" : "plot-key")}
      </p>
      <Note id="plot-diamonds">{diamonds.value}</Note>
      <Note id="figure-credit">{figure && say("figure-credit", { figure })}</Note>
      <Note id="plot-note">{note.value}</Note>
    </>
  );
}
