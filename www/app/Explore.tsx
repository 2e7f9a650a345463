// The first view: the circle beside the plot, or beside whatever takes the plot's place.
import { useSignal } from "@preact/signals";
import { currentView } from "#state/derived.ts";
import { state } from "#state/values.ts";
import type { View } from "#state/views.ts";
import { Button } from "#ui/Button.tsx";
import { usePageMode } from "#ui/hooks.ts";
import { CircleCard } from "../features/circle/CircleCard.tsx";
import { PlotCard } from "../features/plot/PlotCard.tsx";
import { ValuesCard } from "../features/plot/ValuesCard.tsx";
import { PredictCard } from "../features/predict/PredictCard.tsx";
import { SavingCard } from "../features/saving/SavingCard.tsx";

const Explore = () => (
  <>
    <div class="explore" hidden={currentView.value !== "explore"}>
      <CircleCard />
      <PlotCard />
      <SavingCard />
      <PredictCard />
    </div>
    <ValuesCard />
  </>
);

/** A small frame has room for one picture, and this button swaps it for the other. */
export function PaneSwitch() {
  const showsCircle = useSignal(true);
  const other = state.predict ? "results" : "plot";
  usePageMode("pane", showsCircle.value ? "circle" : other);
  return (
    <Button
      id="show-plot"
      class="small"
      message="show-plot"
      facts={{ pane: showsCircle.value ? other : "circle" }}
      hidden={currentView.value !== "explore"}
      onClick={() => (showsCircle.value = !showsCircle.value)}
    />
  );
}

export const view: View = { component: Explore, link: { menu: "main", place: 1 }, isKept: true };
