// What the teacher can do with saved classes.
import { computed, signal } from "@preact/signals";
import { isolated, say, sentences } from "#i18n/catalogue.ts";
import { asLines, classFrom, classList } from "#state/class-list.ts";
import { refuseAction, toast } from "#state/notices.ts";
import { writeClass } from "#state/stored-class.ts";
import { download } from "#ui/transfer.tsx";
import { openStored } from "./actions.ts";
import {
  ClassStorage,
  writeClassesFile,
  type Entry,
  type SavedClass,
  type Trouble,
} from "./class-storage.ts";

export const LONGEST_LABEL = 40;

const storage = new ClassStorage(() => localStorage);
export const entries = signal(storage.list());
export const trouble = signal<Trouble | undefined>(undefined);
/** The last one that this tab deleted, which it can bring back until the page is closed. */
export const deleted = signal<Entry | undefined>(undefined);

const namesOf = (saved: SavedClass) => asLines(classFrom(saved).pupils);
const savedNames = computed(() => entries.value.map(({ saved }) => saved && namesOf(saved)));

/** The saved class with the present names. Saving again updates how they are seated and shown. */
export const savedAs = computed(() => {
  const names = asLines(classList.value.pupils);
  return entries.value.find((_, at) => names && savedNames.value[at] === names);
});

/** @param outcome of a change to the storage */
export function refresh(outcome?: Trouble) {
  trouble.value = outcome;
  entries.value = storage.list();
}

function newLabel(wanted?: string) {
  const labels = new Set(entries.value.map(({ saved }) => saved?.label));
  if (wanted && !labels.has(wanted)) return wanted;
  let number = 1;
  while (labels.has(say("saved-label", { number }))) number++;
  return say("saved-label", { number });
}

/** Who is absent is true of one day only. */
function presentClass(wantedLabel?: string): SavedClass {
  const pupils = classList.value.pupils.map((pupil) => ({ ...pupil, isAbsent: false }));
  const { label = newLabel(wantedLabel?.slice(0, LONGEST_LABEL)), savedAt = Date.now() } =
    savedAs.value?.saved ?? {};
  return { label, size: pupils.length, ...writeClass({ ...classList.value, pupils }), savedAt };
}

/** The browser may say no, and a page on plain HTTP cannot ask. */
const askForLastingStorage = () => void navigator.storage?.persist?.().catch(() => false);

export function save(wantedLabel?: string) {
  refresh();
  const saved = presentClass(wantedLabel);
  refresh(savedAs.value ? storage.update(savedAs.value.id, saved) : storage.add(saved));
  if (trouble.value) return;
  askForLastingStorage();
  const hasAbsences = classList.value.pupils.some(({ isAbsent }) => isAbsent);
  const done = say("saved-done", { label: isolated(saved.label) });
  toast(sentences(done, hasAbsences && say("saved-without-absences")));
}

export const rename = (id: string, label: string) => refresh(storage.update(id, { label }));

export function remove(entry: Entry) {
  refresh(storage.put(entry.id));
  if (!trouble.value) deleted.value = entry;
}

export function undoRemove() {
  if (deleted.value) refresh(storage.put(deleted.value.id, deleted.value.raw));
  if (!trouble.value) deleted.value = undefined;
}

/** The present class comes first, as it is the one that opening the file seats. */
export function saveToFile(wantedLabel?: string) {
  const present = classList.value.pupils.length > 0 ? [presentClass(wantedLabel)] : [];
  const others = entries.value.flatMap(({ id, saved }) => {
    const list = saved && id !== savedAs.value?.id && classFrom(saved);
    return list && !list.refusal ? [{ ...saved, ...writeClass(list) }] : [];
  });
  download("josephus-classes.json", writeClassesFile([...present, ...others]), "application/json");
}

/** Seats the first class of a file, and saves those that this browser does not have. */
export function importClasses(found: Entry[], file: string) {
  const classes = found.flatMap(({ saved }) => saved ?? []);
  const fault = found.find((entry) => entry.fault)?.fault;
  if (classes.length === 0) return refuseAction(say(`class-file-${fault ?? "empty"}`, { file }));
  refresh();
  for (const saved of classes)
    if (!trouble.value && !savedNames.value.includes(namesOf(saved))) refresh(storage.add(saved));
  openStored(classes[0]);
  if (fault) refuseAction(say(`class-file-${fault}`, { file }));
  if (trouble.value) return;
  askForLastingStorage();
  toast(say("saved-imported", { count: classes.length }));
}
