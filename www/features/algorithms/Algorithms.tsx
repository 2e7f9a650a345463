// The view of the paper's algorithms.
import type { View } from "#state/views.ts";
import "./algorithms.css";
import { Experiment } from "./Experiment.tsx";
import { Hull } from "./Hull.tsx";
import { Race } from "./Race.tsx";

const Algorithms = () => (
  <div class="study">
    <Race />
    <Hull />
    <Experiment />
  </div>
);

export const view: View = {
  component: Algorithms,
  link: { menu: "research", place: 2 },
  papersGameOnly: true,
};
