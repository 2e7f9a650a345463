// Choosing or dropping a file, and choosing its sheet or its encoding.
import { computed, signal } from "@preact/signals";
import { isolated, say } from "#i18n/catalogue.ts";
import { classList, type ClassList } from "#state/class-list.ts";
import { refuseAction } from "#state/notices.ts";
import { change } from "#state/store.ts";
import { state } from "#state/values.ts";
import { Note } from "#ui/Card.tsx";
import { useBusy, useListener } from "#ui/hooks.ts";
import { landmarks, moveFocus } from "#ui/landmarks.ts";
import { Select } from "#ui/Select.tsx";
import { commit, freshClass } from "./actions.ts";
import { readClassesFile } from "./class-storage.ts";
import { decode, ENCODINGS, foreignWords, SAMPLE_BYTES } from "./encodings.ts";
import { hasLostLetters, readClassFile, textOf, type Encoded, type FileText } from "./files.ts";
import { importClasses } from "./saved.ts";

type Opened = FileText & { name: string };

const lastFile = signal<Opened | undefined>(undefined);
const awaited = signal<File | undefined>(undefined);
export const isFileOver = signal(false);

/** The file that the box holds, until its text is edited. */
const openFile = computed(() =>
  lastFile.value?.text === classList.value.text ? lastFile.value : undefined,
);

const hasChoiceOfSheet = (file?: Opened) => (file?.sheets?.length ?? 0) > 1;

/** What to call a class that came from a file. */
export const fileLabel = computed(() => {
  const file = openFile.value;
  return hasChoiceOfSheet(file) ? file?.sheet : file?.name.replace(/\.\w+$/, "");
});

function seatFile(file: Opened, list: ClassList = freshClass(file.text)) {
  lastFile.value = file;
  commit(list, "");
}

/** A file that is refused leaves the class alone, unless another of its sheets or cells may do. */
function seatNewFile(file: Opened) {
  const list = freshClass(file.text);
  const canBeMended = list.refusal?.reason.code === "name-too-long" || hasChoiceOfSheet(file);
  if (list.refusal && !canBeMended) return refuseAction(list.refusal);
  if (file.text.trim() === "")
    return refuseAction(say("class-file-empty", { file: isolated(file.name) }));
  if (hasChoiceOfSheet(file)) list.preview?.doubts.unshift({ sign: "sheet", cells: [] });
  seatFile(file, list);
}

async function open(file: File | undefined) {
  if (!file) return;
  awaited.value = file;
  const result = await readClassFile(file);
  if (awaited.value !== file) return;
  awaited.value = undefined;
  const name = isolated(file.name);
  if (typeof result === "string") return refuseAction(say(`class-file-${result}`, { file: name }));
  const classes = readClassesFile(result.text);
  if (classes) importClasses(classes, name);
  else seatNewFile({ ...result, name: file.name });
}

/** Anywhere on the page, as a browser would otherwise leave the page to show the file. */
function useDrops() {
  const hasFile = (event: DragEvent) =>
    !state.embed && Boolean(event.dataTransfer?.types.includes("Files"));
  useListener(document, "dragover", (event) => {
    isFileOver.value = hasFile(event);
    if (isFileOver.value) event.preventDefault();
  });
  useListener(document, "dragleave", () => (isFileOver.value = false));
  useListener(document, "drop", (event) => {
    if (!hasFile(event)) return;
    event.preventDefault();
    isFileOver.value = false;
    change({ tools: "1" }, "tools");
    moveFocus(landmarks.namesBox);
    open(event.dataTransfer?.files[0]);
  });
}

export function FileButton() {
  useDrops();
  useBusy(awaited.value !== undefined);
  return (
    <label class="button">
      <input
        id="names-file"
        class="unseen"
        type="file"
        onChange={({ currentTarget }) => {
          open(currentTarget.files?.[0]);
          // The same file may be chosen again once it is mended.
          currentTarget.value = "";
        }}
      />
      <span>{say("names-file")}</span>
    </label>
  );
}

/** Each option shows the file's own words, so that the teacher can choose by sight. */
function EncodingChoice({ file, encoded }: { file: Opened; encoded: Encoded }) {
  const { bytes, isSure } = encoded;
  function labelOf(encoding: string) {
    const words = foreignWords(decode(bytes.subarray(0, SAMPLE_BYTES), encoding));
    const sample = isolated(words.slice(0, 2).join(" ").slice(0, 20));
    return say("class-file-encoding", {
      sample,
      name: say(`encoding-${encoding.replace("_", "-")}`),
    });
  }
  const choose = (encoding: string) =>
    seatFile({
      ...file,
      text: textOf(bytes, encoding),
      encoded: { bytes, encoding, isSure: true },
    });
  return (
    <div id="encoding-choice" class={isSure ? undefined : "doubt"}>
      <label id="encoding-label" for="names-encoding">
        {say("class-file-letters", { isSure })}
      </label>
      <Select
        id="names-encoding"
        options={ENCODINGS}
        value={encoded.encoding}
        labelOf={labelOf}
        onChange={choose}
      />
    </div>
  );
}

function SheetChoice({ file }: { file: Opened }) {
  const texts = new Map(file.sheets?.map(({ name, text }) => [name, text]));
  return (
    <label class="choice">
      {say("names-sheet")}
      <Select
        id="names-sheet"
        options={[...texts.keys()]}
        value={file.sheet ?? ""}
        labelOf={String}
        onChange={(sheet) => seatFile({ ...file, sheet, text: texts.get(sheet) ?? "" })}
      />
    </label>
  );
}

export function FileOptions() {
  const file = openFile.value;
  const isLost = file && hasLostLetters(file.text) && file.encoded?.isSure !== false;
  return (
    <div aria-live="polite">
      {file && hasChoiceOfSheet(file) && <SheetChoice file={file} />}
      {file?.encoded && <EncodingChoice file={file} encoded={file.encoded} />}
      <Note id="names-lost" class="doubt">
        {isLost && say("class-file-lost-letters")}
      </Note>
    </div>
  );
}
