// The engine's limits, once it has loaded.
import { readLimits, type Limits } from "#wasm";

export let limits: Limits;

export function learnLimits() {
  limits = readLimits();
}
