// Everything that the teacher can do to the class.
import { computed } from "@preact/signals";
import {
  asLines,
  classFrom,
  classList,
  names,
  NO_CLASS,
  seatable,
  setClassList,
  type ClassList,
  type Member,
  type Place,
  type Preview,
} from "#state/class-list.ts";
import { refuseAction } from "#state/notices.ts";
import { change } from "#state/store.ts";
import { newPupil, type StoredClass } from "#state/stored-class.ts";
import { readClassList, type ClassReading, type Picks, type CellSplit } from "#wasm";
import { followPupils, followRows } from "./follow.ts";
import { flipCells, keyOf, takenBy } from "./picks.ts";

const text = computed(() => classList.value.text);
const split = computed(() => classList.value.preview?.split);
const NO_PICKS: Picks = { columns: [], skipped: [], flipped: [], order: "joined" };

/** The text as the preview shows it. */
export const cells = computed(() =>
  split.value ? readClassList(text.value, split.value, NO_PICKS).cells : [],
);

/** The places in the list of those who have the same name as somebody before them. */
export const repeats = computed(() => {
  const seen = new Set<string>();
  return classList.value.pupils.flatMap(({ name }, at) => {
    const words = name.toLowerCase().split(/[ ,]+/).sort().join(" ");
    return seen.size === seen.add(words).size ? [at] : [];
  });
});

/** Another class, or another number present, gives the circle one seat a name. */
export function commit(list: ClassList, gesture = "names") {
  const before = { text: text.value, size: names.value.length };
  setClassList(list);
  const size = names.value.length;
  const isNew = gesture === "" || list.text !== before.text || size !== before.size;
  change(isNew && size > 0 && !list.refusal ? { n: String(size) } : {}, gesture);
}

/** A reading that cannot be seated is still shown, so that it can be mended. */
function withReading(before: ClassList, text: string, read: () => ClassReading, mend = {}) {
  const refused: ClassList = { ...before, text, preview: undefined };
  return seatable(() => {
    const { split, picks, doubts, pupils } = read();
    refused.preview = { split, picks, doubts, isChecked: false, ...mend };
    const followed = text ? followPupils(before.pupils, pupils, text === before.text) : undefined;
    return { ...refused, pupils: followed ?? pupils, shuffle: followed && before.shuffle };
  }, refused);
}

/** The class that a text gives by itself, as when a file is opened. */
export function freshClass(text: string) {
  const { firstNames } = classList.value;
  return withReading({ ...NO_CLASS, firstNames }, text, () => readClassList(text));
}

export function editText(text: string) {
  const before = classList.value;
  const mend: Partial<Preview> = {};
  function read() {
    const { isChecked, split, picks } = before.preview ?? {};
    const followed =
      isChecked && picks && followRows(picks, cells.value, readClassList(text, split, picks).cells);
    mend.isChecked = Boolean(followed);
    return followed ? readClassList(text, split, followed) : readClassList(text);
  }
  commit(withReading(before, text, read, mend));
}

export function chooseSplit(split: CellSplit) {
  const before = classList.value;
  const read = () => readClassList(before.text, split);
  const list = withReading(before, before.text, read, { isChecked: true });
  if (list.refusal && !list.preview) refuseAction(list.refusal);
  else commit(list);
}

/** A doubt about some cells ends when the last of them has been dealt with. */
const settle = (doubts: Preview["doubts"], isSettled: (place: Place) => boolean) =>
  doubts.flatMap((doubt) => {
    const cells = doubt.cells.filter((place) => !isSettled(place));
    return cells.length > 0 || doubt.cells.length === 0 ? [{ ...doubt, cells }] : [];
  });

function withPicks(before: ClassList, repick: (picks: Picks) => Picks) {
  const { text, preview } = before;
  if (!preview) return before;
  const picks = repick(preview.picks);
  const [wasTaken, isTaken] = [takenBy(preview.picks), takenBy(picks)];
  const doubts = settle(preview.doubts, (place) => wasTaken(place) !== isTaken(place));
  const read = () => readClassList(text, preview.split, picks);
  return withReading(before, text, read, { doubts, isChecked: true });
}

export const changePicks = (repick: (picks: Picks) => Picks) =>
  commit(withPicks(classList.value, repick));

export function confirmNames() {
  const { preview } = classList.value;
  commit({ ...classList.value, preview: preview && { ...preview, doubts: [], isChecked: true } });
}

/** A change that cannot be seated is refused. Returns whether it was made. */
function changeClass(changes: Partial<ClassList>) {
  const before = classList.value;
  const list = seatable(() => ({ ...before, ...changes }), before);
  // A box that holds just the names goes on doing so.
  const isInStep = !before.preview && before.text === asLines(before.pupils);
  const plain = ({ name, given, isAbsent }: Member) => ({ ...newPupil(name, given), isAbsent });
  if (list.refusal) refuseAction(list.refusal);
  else if (isInStep)
    commit({ ...list, text: asLines(list.pupils), pupils: list.pupils.map(plain) });
  else commit(list);
  return !list.refusal;
}

const withPupil = (at: number, changes: Partial<Member>) =>
  classList.value.pupils.map((pupil, place) => (place === at ? { ...pupil, ...changes } : pupil));

const tidy = (name: string) => name.replace(/[\s\p{Cc}]+/gu, " ").trim();

export const setAbsent = (at: number, isAbsent: boolean) =>
  changeClass({ pupils: withPupil(at, { isAbsent }) });

export const setShuffle = (shuffle?: number) => changeClass({ shuffle });

export const setFirstNames = (firstNames: boolean) => changeClass({ firstNames });

export const addPupil = (name: string) =>
  tidy(name) !== "" &&
  changeClass({ pupils: [...classList.value.pupils, { ...newPupil(tidy(name)), isAdded: true }] });

export function renamePupil(at: number, typed: string) {
  const { pupils, preview } = classList.value;
  const [{ name, readAs = name, cells }, newName] = [pupils[at], tidy(typed)];
  if (newName === "") return removePupils([at]);
  const own = new Set(cells.map(keyOf));
  const doubts = settle(preview?.doubts ?? [], (place) => own.has(keyOf(place)));
  changeClass({
    pupils: withPupil(at, { name: newName, given: undefined, readAs }),
    preview: preview && { ...preview, doubts },
  });
}

export function removePupils(places: number[]) {
  const [before, going] = [classList.value, new Set(places)];
  const pupils = before.pupils.filter((_, at) => !going.has(at));
  const theirCells = places.flatMap((at) => before.pupils[at].cells);
  if (theirCells.length === 0) changeClass({ pupils });
  else
    commit(withPicks({ ...before, pupils }, (picks) => flipCells(picks, cells.value, theirCells)));
}

export const openStored = (stored: StoredClass) => commit(classFrom(stored), "");
