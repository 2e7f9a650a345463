// When the text or the picks change, what the teacher has decided follows the rows and the pupils.
import type { Member, Place } from "#state/class-list.ts";
import type { Picks } from "#wasm";
import type { Cells } from "./picks.ts";

/**
 * Where each old text now stands, or nothing at all if most have gone, as when another class is
 * pasted. One that was retyped is still where it was.
 */
function moves(before: string[], after: string[], isSameClass = false) {
  const [oldKeys, newKeys] = [before, after].map((texts) => {
    const seen = new Map<string, number>();
    return texts.map((text) => `${seen.set(text, (seen.get(text) ?? 0) + 1).get(text)} ${text}`);
  });
  const places = new Map(newKeys.map((key, place) => [key, place]));
  const moved = oldKeys.map((key) => places.get(key));
  const found = moved.filter((place) => place !== undefined);
  if (!isSameClass && 2 * found.length < before.length) return undefined;
  const taken = new Set(found);
  const hasStayed = (at: number) => before.length === after.length && !taken.has(at);
  return moved.map((place, at) => place ?? (hasStayed(at) ? at : undefined));
}

export function followRows(picks: Picks, before: Cells, after: Cells): Picks | undefined {
  const [oldRows, newRows] = [before, after].map((cells) => cells.map((row) => row.join("\t")));
  const rows = moves(oldRows, newRows);
  const followCell = ([row, column]: Place): Place[] =>
    rows?.[row] === undefined ? [] : [[rows[row], column]];
  return (
    rows && {
      ...picks,
      skipped: picks.skipped.flatMap((row) => rows[row] ?? []),
      flipped: picks.flipped.flatMap(followCell),
    }
  );
}

/** The pupils that were read, with the absences, changed names and additions of the old ones. */
export function followPupils(before: Member[], read: Member[], isSameText: boolean) {
  const old = before.filter(({ isAdded }) => !isAdded);
  const nameOf = ({ readAs, name }: Member) => readAs ?? name;
  const places = moves(old.map(nameOf), read.map(nameOf), isSameText);
  if (!places) return undefined;
  const pupils = [...read];
  old.forEach((pupil, at) => {
    const place = places[at];
    if (place === undefined) return;
    const fresh = read[place];
    pupils[place] =
      nameOf(pupil) === fresh.name
        ? {
            ...pupil,
            given: pupil.readAs ? undefined : (fresh.given ?? pupil.given),
            cells: fresh.cells,
          }
        : { ...fresh, isAbsent: pupil.isAbsent };
  });
  return [...pupils, ...before.filter(({ isAdded }) => isAdded)];
}
