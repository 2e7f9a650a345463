// Progress in the browser. docs/challenge.md has its format.
import { isCourse, type Course } from "#wasm";

const VERSION = 1;

/** What the browser would not keep lasts until the tab is closed. */
const unsaved = new Map<string, Course>();

export const storageKey = (set?: number) =>
  set === undefined ? "josephus.challenge" : `josephus.challenge.set.${set}`;

function keyOf(course: Course) {
  return storageKey("homework" in course ? course.homework.set : undefined);
}

function read(key: string): Course | "absent" | "unreadable" {
  try {
    const text = localStorage.getItem(key);
    if (text === null) return "absent";
    const { version, course } = JSON.parse(text);
    const isSound = version === VERSION && isCourse(course) && keyOf(course) === key;
    return isSound ? course : "unreadable";
  } catch {
    return "unreadable";
  }
}

export function load(key: string): Course | undefined {
  const stored = unsaved.get(key) ?? read(key);
  return typeof stored === "string" ? undefined : stored;
}

/** Returns whether the browser has it. */
export function replace(course: Course) {
  const key = keyOf(course);
  try {
    localStorage.setItem(key, JSON.stringify({ version: VERSION, course }));
    unsaved.delete(key);
    return true;
  } catch {
    unsaved.set(key, course);
    return false;
  }
}

/** The same, but an entry that is damaged or from a later release is left as it is. */
export function save(course: Course) {
  if (read(keyOf(course)) !== "unreadable") return replace(course);
  unsaved.set(keyOf(course), course);
  return false;
}
