// Changes to the state. The address is its serialisation, and every view is a function of it.
import { batch, computed, signal, untracked } from "@preact/signals";
import { readFragment, writeFragment } from "./address.ts";
import {
  classInLink,
  names,
  openClassInLink,
  restoreClassList,
  sharesNames,
} from "./class-list.ts";
import { consequences } from "./consequences.ts";
import { impliesK } from "./game.ts";
import { AddressWriter } from "./history.ts";
import { defaults, DEFAULT_TEXTS } from "./keys.ts";
import { withScene } from "./lesson.ts";
import { withLinkedBeats } from "./rhyme.ts";
import { readAll, validate } from "./validate.ts";
import { publish } from "./values.ts";
import type { Browser } from "./history.ts";
import type { Key, Texts } from "./keys.ts";
import type { Accepted, Problems } from "./validate.ts";

/** What the visitor gave for each key, whether or not it was accepted. */
export const typed = signal(DEFAULT_TEXTS);

export const problems = signal<Problems>(new Map());

const acceptedTexts = signal(DEFAULT_TEXTS);

let accepted: Accepted;
let writer: AddressWriter;

function accept(wanted: Texts) {
  const outcome = validate(wanted, accepted);
  accepted = outcome;
  acceptedTexts.value = outcome.texts;
  problems.value = outcome.problems;
  publish(outcome.state);
  typed.value = impliesK.value ? { ...wanted, k: outcome.texts.k } : wanted;
}

/** The address that restores the page, with some changes. */
export const addressWith = (changes?: Partial<Texts>) =>
  writeFragment({ ...acceptedTexts.value, ...changes }, classInLink());

/** Whether the visitor has given any of these keys. */
export const anyInUse = (keys: Key[]) =>
  computed(() => keys.some((key) => typed.value[key] !== DEFAULT_TEXTS[key]));

/** The keys that are too long for the address. */
export const leftOutOfAddress = computed(() => addressWith().leftOut);

const commit = (gesture: string, work: () => void) =>
  untracked(() => {
    batch(work);
    writer.record(addressWith(), gesture);
  });

/**
 * @param gesture names a run of changes, such as a drag, that make one history entry
 */
export const change = (changes: Partial<Texts>, gesture: string = "") =>
  commit(gesture, () => {
    const before = accepted.state;
    // A k of the visitor's own replaces a rhyme or a lone count that stood for one.
    const replaced = "k" in changes && impliesK.value && defaults("rhyme", "counts");
    accept({ ...typed.value, ...replaced, ...changes });
    const resets = Object.entries({ ...consequences(before, accepted.state), ...changes });
    if (resets.some(([key, text]) => typed.value[key as Key] !== text))
      accept({ ...typed.value, ...Object.fromEntries(resets) });
  });

/** Follows a link within the page. How the page is being presented stays as it is. */
export const open = (fragment: string, changes: Partial<Texts> = {}) =>
  commit("", () => {
    const { tools, projector, embed, speed, lang } = accepted.texts;
    const kept = { tools, projector, embed, speed, lang };
    const given = withScene(readFragment(fragment).texts, names.value.length);
    accept({ ...DEFAULT_TEXTS, ...kept, ...given, ...changes });
  });

function loadAddress() {
  const given = readFragment(writer.current());
  batch(() => {
    sharesNames.value = given.names !== undefined;
    if (given.names) openClassInLink(given.names);
    accept({ ...DEFAULT_TEXTS, ...withScene(withLinkedBeats(given.texts), names.value.length) });
  });
}

export function followAddress(browser: Browser & Pick<Window, "addEventListener">) {
  accepted = readAll(DEFAULT_TEXTS);
  writer = new AddressWriter(browser);
  restoreClassList();
  loadAddress();
  // popstate comes at once, and also when two entries have the same fragment.
  browser.addEventListener("popstate", () => {
    writer.abandon();
    loadAddress();
  });
}
