// The view of the paper's algorithms.
import "./algorithms.css";
import { Experiment } from "./Experiment.tsx";
import { Hull } from "./Hull.tsx";
import { Race } from "./Race.tsx";

export const Algorithms = () => (
  <div class="study">
    <Race />
    <Hull />
    <Experiment />
  </div>
);
