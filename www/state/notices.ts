// What the page has to say: why an input was refused, passing notices, and speech for screen readers.
import { signal } from "@preact/signals";
import type { Refusal } from "#engine/refusal.ts";
import { refusalInWords } from "#i18n/refusals.ts";
import { computedByContent } from "#lib/same.ts";
import { problems, typed } from "./store.ts";

const TOAST_MS = 4000;
const TOAST_MS_PER_CHARACTER = 60;

export const announcement = signal("");
export const toastText = signal("");
/** By the key or id of the box at fault, or any other name. Components add theirs with `useComplaint`. */
export const complaints = signal<Record<string, string>>({});

const refusedAction = signal<{ message: string; about: unknown } | undefined>(undefined);
let toastTimer: ReturnType<typeof setTimeout> | undefined;

/** Every message for the page's alert, by its source. */
export const alerts = computedByContent((): Record<string, string> => {
  const action = refusedAction.value;
  return {
    ...complaints.value,
    ...(action?.about === typed.value && { action: action.message }),
    ...Object.fromEntries([...problems.value].map(([key, inWords]) => [key, inWords()])),
  };
});

/** Says why a button did nothing, until the next change. */
export function refuseAction(why: string | Refusal) {
  const message = typeof why === "string" ? why : refusalInWords(why);
  refusedAction.value = { message, about: typed.value };
}

/** For screen readers alone. */
export const announce = (text: string) => void (announcement.value = text);

export function toast(text: string) {
  toastText.value = text;
  clearTimeout(toastTimer);
  const time = Math.max(TOAST_MS, text.length * TOAST_MS_PER_CHARACTER);
  toastTimer = setTimeout(() => (toastText.value = ""), time);
}
