// The proofs, in the order of their tabs.
import type { ProofName } from "#wasm";

export const PROOFS: ProofName[] = ["step", "climb", "hop", "laps", "binary"];
