// The class list. It lasts as long as the tab, and enters the address only on request.
import { computed, signal } from "@preact/signals";
import { readClassList } from "#wasm";
import { same } from "#lib/same.ts";
import { refusalOrRethrow } from "#engine/refusal.ts";
import { followEdit, NO_CHOICES, readChoices, writeChoices } from "./class-choices.js";
import { namesAlone } from "./names-alone.js";
import { seatsBefore } from "./numbering.ts";
import { state } from "./values.ts";

/** @import { ClassList } from "#wasm" */
/** @import { Refusal } from "#engine/refusal.ts" */
/** @import { ChoiceTexts, Source } from "./class-choices.js" */
/** @typedef {{ text: string, choices: ChoiceTexts }} Written a class in a link or in storage */

/** Holds the pasted text, unchanged. */
const TEXT_KEY = "josephus.names";
const CHOICES_KEY = "josephus.names.choices";

/**
 * A refused text leaves the last list that was read, and the choices about it.
 * @type {import("@preact/signals").Signal<Source & { read?: ClassList, refusal?: Refusal }>}
 */
export const classList = signal({ text: "", choices: NO_CHOICES });

export const sharesNames = signal(false);

/** The choices in the link that made no sense. */
export const unreadChoices = signal(/** @type {string[]} */ ([]));

/** False if the browser would not hold the list, which then lasts until the page is reloaded. */
export const outlastsReload = signal(true);

/** In seat order. */
export const names = computed(() => classList.value.read?.names ?? []);

/** What a link or a saved class holds. */
export const portableClass = computed(() => {
  const { text, choices, read, refusal } = classList.value;
  /** @type {ReturnType<typeof namesAlone>} */
  const source = { text, choices };
  return read && !refusal ? namesAlone(source, read) : source;
});

/** @returns {Written | undefined} */
export function classInLink() {
  if (!sharesNames.value) return undefined;
  const { text, choices } = portableClass.value;
  return { text, choices: writeChoices(choices) };
}

/**
 * @param {string | number} label
 * @returns {string | undefined}
 */
export const nameAt = (label) =>
  String(label).length < 6 ? names.value[Number(seatsBefore(state, Number(label)))] : undefined;

/** @type {(source: Source) => { read?: ClassList, refusal?: Refusal }} */
export function tryToRead({ text, choices }) {
  try {
    return { read: readClassList(text, choices) };
  } catch (thrown) {
    return { refusal: refusalOrRethrow(thrown) };
  }
}

/** @type {(source: Source, outcome?: ReturnType<typeof tryToRead>) => void} */
export function setClassList({ text, choices }, { read, refusal } = tryToRead({ text, choices })) {
  classList.value = read ? { text, choices, read } : { ...classList.value, text, refusal };
  unreadChoices.value = [];
  const texts = writeChoices(classList.value.choices);
  const hasChoices = text !== "" && Object.keys(texts).length > 0;
  try {
    // If there is no room for the new list, the old one must not come back in its place.
    for (const key of [TEXT_KEY, CHOICES_KEY]) sessionStorage.removeItem(key);
    if (text) sessionStorage.setItem(TEXT_KEY, text);
    if (hasChoices) sessionStorage.setItem(CHOICES_KEY, JSON.stringify(texts));
    outlastsReload.value = true;
  } catch {
    outlastsReload.value = false;
  }
}

/** @param {string} text what the box holds now */
export function editClassList(text) {
  const { choices, read: before } = classList.value;
  const outcome = tryToRead({ text, choices });
  if (same(choices, NO_CHOICES)) return setClassList({ text, choices }, outcome);
  const followed = before && outcome.read ? followEdit(choices, before, outcome.read) : NO_CHOICES;
  setClassList({ text, choices: followed });
}

/** @param {Written} written */
export function openClassInLink(written) {
  const { choices, unread } = readChoices(written.choices);
  const [own, portable] = [classList.value, portableClass.value];
  const rows = written.text === portable.text ? portable.rows : undefined;
  if (rows) {
    // This tab wrote the link, and still has the whole table.
    const absent = choices.absent.flatMap((row) => rows[row] ?? []);
    const { shuffle, firstNames } = choices;
    setClassList({ ...own, choices: { ...own.choices, absent, shuffle, firstNames } });
  } else if (written.text !== own.text || !same(choices, own.choices)) {
    setClassList({ text: written.text, choices });
  }
  unreadChoices.value = unread;
}

export function restoreClassList() {
  let [text, choices] = ["", NO_CHOICES];
  try {
    text = sessionStorage.getItem(TEXT_KEY) ?? "";
    ({ choices } = readChoices(JSON.parse(sessionStorage.getItem(CHOICES_KEY) ?? "{}")));
  } catch {
    // Storage is blocked, or the choices are damaged and the names open without them.
  }
  if (text) setClassList({ text, choices });
}
