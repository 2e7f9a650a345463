// Why the answer is what it is: proofs that move, the sum that they end in, and the formulas.
import { state } from "#state/values.ts";
import type { View } from "#state/views.ts";
import { isTheory } from "./current.ts";
import { LapsCard } from "./LapsCard.tsx";
import { Notes } from "./Notes.tsx";
import { ProofCard } from "./ProofCard.tsx";
import { ProofGif } from "./ProofGif.tsx";
import { ReasonCard } from "./ReasonCard.tsx";
import "./theory.css";

const Theory = () => (
  <article class="study theory" hidden={!isTheory.value}>
    <ProofCard />
    {isTheory.value && (
      <>
        <ProofGif />
        <ReasonCard />
        {state.proof === "laps" && <LapsCard />}
        <Notes />
      </>
    )}
  </article>
);

export const view: View = {
  component: Theory,
  link: { menu: "main", place: 2, isOnlyWhileShown: true },
  isKept: true,
  papersGameOnly: true,
};
