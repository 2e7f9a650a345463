// A class list without its marks, birthdays and addresses, for links and for saving.
import { readClassList } from "#wasm";
import { same } from "#lib/same.ts";
import { isMember, NO_CHOICES } from "./class-choices.js";

/** @import { ClassChoices, ClassList } from "#wasm" */
/** @import { Source } from "./class-choices.js" */

/** @param {string} cell */
const quoted = (cell) => `"${cell.replaceAll('"', '""')}"`;

/**
 * Returns the plainest text that seats the same names. `rows` has the original of each of its rows.
 * @type {(source: Source, list: ClassList) => Source & { rows?: number[] }}
 */
export function namesAlone(source, { names, reading }) {
  const { rows, nameColumns, givenColumn, layout } = reading;
  const holdsMore = layout !== "list" || source.text.includes("@") || reading.doubt === "layout";
  if (!holdsMore && source.choices.omit.length === 0) return source;

  const members = rows.flatMap((row, place) => (isMember(row) ? [place] : []));
  const { shuffle, firstNames } = source.choices;
  /** @type {(kept: number[], lines: string[], forced: Partial<ClassChoices>) => Source & { rows: number[] }} */
  const form = (kept, lines, forced) => {
    const absent = kept.flatMap((place, at) => (rows[place].role === "absent" ? [at] : []));
    const choices = { ...NO_CHOICES, ...forced, absent, shuffle, firstNames };
    return { text: lines.join("\n"), choices, rows: kept };
  };
  /** @type {(place: number) => string} */
  const nameOf = (place) => rows[place].name;
  const everyone = members.map((_, at) => at);
  const plain = () => form(members, members.map(nameOf), {});
  const forced = () => {
    const lines = members.map((place, at) => `${at + 1}\t${quoted(nameOf(place))}`);
    return form(members, lines, { layout: "table", columns: [1], keep: everyone });
  };
  // Only a heading tells that the given name of Mary Ann Lee is Mary Ann.
  const heading = rows.findIndex(({ role }) => role === "heading");
  const headed = () => {
    const kept = [heading, ...members];
    const columns = [...new Set([...nameColumns, givenColumn ?? nameColumns[0]])];
    const cellsOf = (/** @type {number} */ place) =>
      columns.map((column) => quoted(rows[place].cells[column] ?? "")).join("\t");
    return form(kept, kept.map(cellsOf), {});
  };
  const isHeaded = givenColumn !== undefined && heading >= 0;
  for (const write of isHeaded ? [plain, headed, forced] : [plain, forced]) {
    const shorter = write();
    if (seats(shorter, names)) return shorter;
  }
  return source;
}

/** @type {(source: Source, names: string[]) => boolean} */
function seats({ text, choices }, names) {
  try {
    return same(readClassList(text, choices).names, names);
  } catch (thrown) {
    if (thrown instanceof Error) throw thrown;
    return false;
  }
}
