// The proofs, and the order in which to read them.
import type { ProofName } from "#wasm";

const FOR_ANY_K: ProofName[] = ["step", "climb", "hop", "laps"];
const FOR_TWO: ProofName[] = ["binary", "halve"];

export const PROOFS = [...FOR_ANY_K, ...FOR_TWO];

/** For k = 2, halving comes first: it is the reason that a child can retell. */
export const proofsFor = (k: bigint) => (k === 2n ? [...FOR_TWO, ...FOR_ANY_K] : PROOFS);
