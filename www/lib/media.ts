// The visitor's system settings, as signals.
import { signal, type ReadonlySignal } from "@preact/signals";

function mediaSignal(query: string): ReadonlySignal<boolean> {
  const list = globalThis.matchMedia?.(query);
  const matches = signal(list?.matches ?? false);
  list?.addEventListener("change", () => (matches.value = list.matches));
  return matches;
}

export const prefersDark = mediaSignal("(prefers-color-scheme: dark)");
export const prefersReducedMotion = mediaSignal("(prefers-reduced-motion: reduce)");
