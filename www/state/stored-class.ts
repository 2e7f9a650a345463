// A class as links, saved classes and files hold it: its names, and never the text that they were
// read from. docs/class-lists.md has the formats.
import { migrateClass, type LegacyLayout, type Pupil, type Seating } from "#wasm";

export interface StoredClass {
  text: string;
  choices: Record<string, unknown>;
}

const FORMAT = "3";
const ROWS = /^[1-9]\d{0,6}(,[1-9]\d{0,6})*$/;

/** Rows and columns count from 1. `0` is no column at all. */
const CHOICE_FORMS = {
  format: /^3$/,
  layout: /^(list|table|cells)$/,
  columns: /^(0|[1-9]\d?(,[1-9]\d?)*)$/,
  keep: ROWS,
  omit: ROWS,
  absent: ROWS,
  shuffle: /^\d{1,9}$/,
  first: /^[01]$/,
};

type Choices = Partial<Record<keyof typeof CHOICE_FORMS, string>>;

export const newPupil = (name: string, given?: string): Pupil => ({
  name,
  given,
  isAbsent: false,
  cells: [],
});

export function writeClass({ pupils, shuffle, firstNames }: Seating): StoredClass {
  const choices: Choices = {
    format: FORMAT,
    absent: pupils.flatMap(({ isAbsent }, at) => (isAbsent ? [at + 1] : [])).join(","),
    shuffle: shuffle?.toString(),
    first: firstNames ? "1" : "",
  };
  return {
    text: pupils.map(({ name, given }) => (given ? `${name}\t${given}` : name)).join("\n"),
    choices: Object.fromEntries(Object.entries(choices).filter(([, text]) => text)),
  };
}

/** The names of the choices that make no sense. A class opens without them. */
export const unreadChoicesOf = ({ choices }: StoredClass) =>
  Object.entries(CHOICE_FORMS)
    .filter(([name, form]) => {
      const text = choices[name] ?? "";
      return text !== "" && !(typeof text === "string" && form.test(text));
    })
    .map(([name]) => name);

const places = (text?: unknown) =>
  text && text !== "0"
    ? String(text)
        .split(",")
        .map((place) => Number(place) - 1)
    : [];

function readPupils(text: string, choices: Choices): Pupil[] {
  const absent = new Set(places(choices.absent));
  const lines = text.split("\n").map((line) => line.split("\t").map((part) => part.trim()));
  return lines
    .filter(([name]) => name)
    .map(([name, given], at) => ({ ...newPupil(name, given), isAbsent: absent.has(at) }));
}

const migratePupils = (text: string, choices: Choices) =>
  migrateClass(text, {
    layout: choices.layout as LegacyLayout | undefined,
    columns: choices.columns ? places(choices.columns) : undefined,
    keep: places(choices.keep),
    omit: places(choices.omit),
    absent: places(choices.absent),
  });

/** Formats 1 and 2 do not name themselves. Their text may be too long, and is then refused. */
export function readClass(stored: StoredClass): Seating {
  const unread = unreadChoicesOf(stored);
  const choices: Choices = Object.fromEntries(
    Object.entries(stored.choices).filter(([name]) => !unread.includes(name)),
  );
  return {
    pupils: (stored.choices.format ? readPupils : migratePupils)(stored.text, choices),
    shuffle: choices.shuffle ? Number(choices.shuffle) : undefined,
    firstNames: choices.first === "1",
  };
}
