// The Code view: watch a program run, check your own, and see what each costs.
import { state } from "#state/values.ts";
import type { View } from "#state/views.ts";
import { CheckCard } from "./CheckCard.tsx";
import { CostCard } from "./CostCard.tsx";
import { RunCard } from "./RunCard.tsx";
import { WhyCard } from "./WhyCard.tsx";
import "./code.css";

const Code = () => (
  <div id="code" class="study">
    <RunCard />
    {(state.program === "recursion" || state.program === "loop") && <WhyCard />}
    <div class="code-own">
      <CheckCard />
      <CostCard />
    </div>
  </div>
);

export const view: View = { component: Code, link: { menu: "main", place: 4 } };
