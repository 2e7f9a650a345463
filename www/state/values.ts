// The one state object. Each key is a signal, so whoever reads a key follows it.
import { signal } from "@preact/signals";
import { KEY_NAMES } from "./keys.ts";
import type { State } from "./keys.ts";

const signals = new Map(KEY_NAMES.map((key) => [key, signal<unknown>(undefined)]));

export const state = {} as Readonly<State>;
for (const [key, held] of signals) Object.defineProperty(state, key, { get: () => held.value });

/** For the store alone. Everything else calls its `change`. */
export function publish(values: State) {
  for (const [key, held] of signals) held.value = values[key];
}
