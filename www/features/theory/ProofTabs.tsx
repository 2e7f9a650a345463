// The choice of a proof: tabs where their names fit, and otherwise a menu.
import { attributesOf, say } from "#i18n/catalogue.ts";
import { defaults } from "#state/keys.ts";
import { proofsFor } from "#state/proofs.ts";
import { state } from "#state/values.ts";
import { Link } from "#ui/Link.tsx";
import { Select } from "#ui/Select.tsx";
import type { ProofName } from "#wasm";
import "./tabs.css";
import { openProof, showProof } from "./Why.tsx";

export const titleOf = (proof: ProofName) => say(`proof-title-${proof}`);

export const linkTo = (proof: ProofName) => ({
  to: { proof, ...defaults("beat") },
  onFollow: () => openProof(proof),
});

export const ProofTabs = () => (
  <nav id="proofs" {...attributesOf("proofs")}>
    {proofsFor(state.k).map((proof) => (
      <Link
        key={proof}
        {...linkTo(proof)}
        data-proof={proof}
        aria-current={proof === state.proof ? "step" : undefined}
      >
        {titleOf(proof)}
      </Link>
    ))}
    <Select
      id="proof-menu"
      {...attributesOf("proofs")}
      options={proofsFor(state.k)}
      labelOf={titleOf}
      value={state.proof}
      onChange={showProof}
    />
  </nav>
);
