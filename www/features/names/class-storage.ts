// Saved classes, in the browser's storage and in a file. In storage each has a key of its own, so that
// two tabs that save at once cannot overwrite each other, and damage to one leaves the others whole.
import type { StoredClass } from "#state/stored-class.ts";

export interface SavedClass extends StoredClass {
  label: string;
  size: number;
  savedAt: number;
}

export interface Entry {
  id: string;
  raw: string;
  saved?: SavedClass;
  fault?: "damaged" | "newer";
}

/** The catalogue has `saved-trouble-TROUBLE` for each. */
export type Trouble = "full" | "blocked" | "gone";

const PREFIX = "josephus.class.";
const VERSION = 2;
const FILE_START = /^\s*\{\s*"josephusClasses"/;

function readEntry(id: string, raw: string): Entry {
  try {
    const { version, label, text, choices, size, savedAt } = JSON.parse(raw);
    if (version > VERSION) return { id, raw, fault: "newer" };
    const isIntact =
      version >= 1 &&
      [label, text].every((part) => typeof part === "string") &&
      [size, savedAt].every(Number.isSafeInteger) &&
      choices instanceof Object;
    if (isIntact) return { id, raw, saved: { label, text, choices, size, savedAt } };
  } catch {
    // It is listed as damaged, and only its owner may delete it.
  }
  return { id, raw, fault: "damaged" };
}

/** Whatever text an entry that cannot be opened still holds. */
export function salvage({ raw }: Entry) {
  const text = raw.match(/"text":"((?:[^"\\]|\\.)*)/)?.[1];
  return text?.replace(/\\(.)/g, (_, sign) => ({ n: "\n", t: "\t" })[String(sign)] ?? sign) ?? raw;
}

export function writeClassesFile(classes: SavedClass[]) {
  const josephusClasses = classes.map((saved) => ({ version: VERSION, ...saved }));
  return `${JSON.stringify({ josephusClasses }, undefined, 2)}\n`;
}

/** Nothing if the text is not such a file. */
export function readClassesFile(text: string): Entry[] | undefined {
  if (!FILE_START.test(text)) return undefined;
  try {
    const classes: unknown[] = JSON.parse(text).josephusClasses;
    return classes.map((saved) => readEntry("", JSON.stringify(saved)));
  } catch {
    return [readEntry("", text)];
  }
}

export class ClassStorage {
  readonly #storage: () => Storage;

  /** @param storage even naming it throws where it is blocked */
  constructor(storage: () => Storage) {
    this.#storage = storage;
  }

  /** The oldest first. */
  list(): Entry[] {
    try {
      const storage = this.#storage();
      const keys = Array.from({ length: storage.length }, (_, at) => storage.key(at) ?? "");
      return keys
        .filter((key) => key.startsWith(PREFIX))
        .sort()
        .map((key) => readEntry(key.slice(PREFIX.length), storage.getItem(key) ?? ""))
        .sort((a, b) => (a.saved?.savedAt ?? 0) - (b.saved?.savedAt ?? 0));
    } catch {
      return [];
    }
  }

  add(saved: SavedClass) {
    const id = crypto.getRandomValues(new Uint32Array(2)).join("-");
    return this.put(id, JSON.stringify({ version: VERSION, ...saved }));
  }

  update(id: string, changes: Partial<SavedClass>) {
    const saved = this.list().find((entry) => entry.id === id)?.saved;
    return saved
      ? this.put(id, JSON.stringify({ version: VERSION, ...saved, ...changes }))
      : "gone";
  }

  /** Without `raw`, it deletes. */
  put(id: string, raw?: string): Trouble | undefined {
    try {
      const storage = this.#storage();
      if (raw === undefined) storage.removeItem(PREFIX + id);
      else storage.setItem(PREFIX + id, raw);
      return storage.getItem(PREFIX + id) === (raw ?? null) ? undefined : "blocked";
    } catch (error) {
      return /quota/i.test(String(error)) ? "full" : "blocked";
    }
  }
}
