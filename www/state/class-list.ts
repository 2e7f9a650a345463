// The class. It is kept with the tab, and enters the address only on request.
import { computed, signal } from "@preact/signals";
import { refusalOrRethrow, type Refusal } from "#engine/refusal.ts";
import { seatClass, type Picks, type Pupil, type Seating, type Sign, type CellSplit } from "#wasm";
import { seatsBefore } from "./numbering.ts";
import { readClass, unreadChoicesOf, writeClass, type StoredClass } from "./stored-class.ts";
import { state } from "./values.ts";

/** A cell's row and column, from 0. */
export type Place = [number, number];

export interface Member extends Pupil {
  /** The name as it was read, if the teacher has changed it since. */
  readAs?: string;
  /** Whether the teacher added it, and the text does not have it. */
  isAdded?: boolean;
}

/** How the names were taken from the text. */
export interface Preview {
  split: CellSplit;
  picks: Picks;
  /** Those that the teacher has not yet dealt with. */
  doubts: { sign: Sign | "sheet"; cells: Place[] }[];
  /** Whether the teacher has changed or confirmed the guess. */
  isChecked: boolean;
}

export interface ClassList extends Seating {
  /** What the box holds. It never leaves the tab. */
  text: string;
  /** While the text is refused, these are the last that were accepted. */
  pupils: Member[];
  /** A class from a link or from storage has none. */
  preview?: Preview;
  refusal?: Refusal;
}

const KEY = "josephus.class-list";
const VERSION = 3;
/** Formats 1 and 2. */
const OLD_KEYS = { text: "josephus.names", choices: "josephus.names.choices" };

export const NO_CLASS: ClassList = { text: "", pupils: [], firstNames: false };

export const classList = signal(NO_CLASS);

export const sharesNames = signal(false);

/** The choices in the link that made no sense. */
export const unreadChoices = signal<string[]>([]);

/** False if the browser would not hold the list, which then lasts until the page is reloaded. */
export const outlastsReload = signal(true);

export const seats = computed(() => {
  const list = classList.value;
  return list.pupils.length > 0 ? seatClass(list) : [];
});

/** In seat order. */
export const names = computed(() => seats.value.map(({ name }) => name));

export const nameAt = (label: string | number): string | undefined =>
  String(label).length < 6 ? names.value[Number(seatsBefore(state, Number(label)))] : undefined;

const storedClass = computed(() => writeClass(classList.value));

export const classInLink = () => (sharesNames.value ? storedClass.value : undefined);

export const asLines = (pupils: Pupil[]) => pupils.map(({ name }) => name).join("\n");

/** The list, if it can be made and seated. If not, `otherwise` with the reason. */
export function seatable(make: () => ClassList, otherwise: ClassList): ClassList {
  try {
    const list = make();
    seatClass(list);
    return { ...list, refusal: undefined };
  } catch (thrown) {
    return { ...otherwise, refusal: refusalOrRethrow(thrown) };
  }
}

export const classFrom = (stored: StoredClass) =>
  seatable(
    () => {
      const seating = readClass(stored);
      return { ...seating, text: stored.choices.format ? asLines(seating.pupils) : stored.text };
    },
    { ...NO_CLASS, text: stored.text },
  );

export function setClassList(list: ClassList) {
  classList.value = list;
  unreadChoices.value = [];
  try {
    // If there is no room for the new list, the old one must not come back in its place.
    for (const key of [KEY, ...Object.values(OLD_KEYS)]) sessionStorage.removeItem(key);
    if (list.text || list.pupils.length > 0)
      sessionStorage.setItem(KEY, JSON.stringify({ ...list, version: VERSION }));
    outlastsReload.value = true;
  } catch {
    outlastsReload.value = false;
  }
}

export function openClassInLink(stored: StoredClass) {
  const [own, linked] = [classList.value, classFrom(stored)];
  if (linked.pupils.length > 0 && asLines(linked.pupils) === asLines(own.pupils)) {
    // This tab wrote the link, and still has the whole table.
    const pupils = own.pupils.map((pupil, at) => {
      const { isAbsent, given } = linked.pupils[at];
      return { ...pupil, isAbsent, given };
    });
    setClassList({ ...own, pupils, shuffle: linked.shuffle, firstNames: linked.firstNames });
  } else {
    setClassList(linked);
  }
  unreadChoices.value = unreadChoicesOf(stored);
}

/** Nothing if storage is blocked, or the item is missing or damaged. */
function kept<T>(key: string, read: (text: string) => T) {
  try {
    return read(sessionStorage.getItem(key) ?? "");
  } catch {
    return undefined;
  }
}

function readKeptList(json: string): ClassList | undefined {
  const { version, ...list } = JSON.parse(json);
  seatClass(list);
  return version === VERSION ? list : undefined;
}

export function restoreClassList() {
  const [list, text] = [kept(KEY, readKeptList), kept(OLD_KEYS.text, String)];
  if (list) classList.value = list;
  else if (text)
    setClassList(classFrom({ text, choices: kept(OLD_KEYS.choices, JSON.parse) ?? {} }));
}
