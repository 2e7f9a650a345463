// The panel for the class's names: the box, what was read from it, and what should be checked.
import { useSignal } from "@preact/signals";
import { useRef } from "preact/hooks";
import { attributesOf, isolated, say, sentences } from "#i18n/catalogue.ts";
import { refusalInWords } from "#i18n/refusals.ts";
import { classList, names, NO_CLASS, unreadChoices, type Preview } from "#state/class-list.ts";
import { circleSize } from "#state/derived.ts";
import { state } from "#state/values.ts";
import { Button } from "#ui/Button.tsx";
import { Fold } from "#ui/Card.tsx";
import { KeyCheck } from "#ui/Check.tsx";
import { useComplaint } from "#ui/hooks.ts";
import { landmarks, moveFocus } from "#ui/landmarks.ts";
import { useFault } from "#ui/TextBox.tsx";
import { cells, commit, confirmNames, editText, removePupils, repeats } from "./actions.ts";
import { CellPicker } from "./CellPicker.tsx";
import { FileButton, FileOptions, isFileOver } from "./FileChoice.tsx";
import "./names.css";
import { Register } from "./Register.tsx";
import { SaveClass, SavedClasses } from "./SavedClasses.tsx";

const MOST_QUOTED = 3;
const LONGEST_QUOTE = 30;

function someOf(texts: string[]) {
  const different = [...new Set(texts)];
  const quote = (text: string) => {
    const letters = [...text];
    return isolated(
      letters.length > LONGEST_QUOTE ? `${letters.slice(0, LONGEST_QUOTE).join("")}…` : text,
    );
  };
  const names = different.slice(0, MOST_QUOTED).map(quote).join(say("between-long-items"));
  return say("names-some", { names, more: Math.max(0, different.length - MOST_QUOTED) });
}

function summary() {
  const { pupils, text } = classList.value;
  const [count, present, size] = [pupils.length, names.value.length, circleSize(state)];
  if (count === 0) return text.trim() && say("names-count", { count });
  const places = pupils.flatMap((pupil) => pupil.cells);
  const rows = cells.value.length - new Set(places.map(([row]) => row)).size;
  return sentences(
    say("names-count", { count }),
    rows > 0 && say("names-left-out", { rows }),
    count > present && say("names-absent-count", { count: count - present }),
    (size !== count || size !== present) && say("names-other-size", { size }),
  );
}

function doubtInWords({ sign, cells: places }: Preview["doubts"][number]) {
  const nameAt = new Map(classList.value.pupils.map(({ name, cells }) => [String(cells[0]), name]));
  const texts = places.map(
    (place) => nameAt.get(String(place)) ?? cells.value[place[0]]?.[place[1]] ?? "",
  );
  return say(`names-doubt-${sign}`, { names: someOf(texts) });
}

function Findings({ onConfirm }: { onConfirm: () => void }) {
  const { preview, refusal, pupils } = classList.value;
  const doubts = preview?.doubts ?? [];
  const status = useRef<HTMLParagraphElement>(null);
  /** Each of these buttons goes once it is pressed. */
  const thenMoveOn = (act: () => void) => () => {
    act();
    moveFocus(status, { preventScroll: true });
  };
  const dropRepeats = repeats.value.length > 0 && !refusal && (
    <Button
      id="drop-repeats"
      class="small"
      message="drop-repeats"
      facts={{ count: repeats.value.length }}
      onClick={thenMoveOn(() => removePupils(repeats.value))}
    />
  );
  return (
    <>
      <p id="names-summary" ref={status} role="status" tabindex={-1}>
        {!refusal && summary()}
      </p>
      <div aria-live="polite">
        <div id="names-doubt" class="doubt" hidden={doubts.length === 0}>
          {doubts.map((doubt) => (
            <p>{doubtInWords(doubt)}</p>
          ))}
          {doubts.length > 0 && !refusal && pupils.length > 0 && (
            <div class="row">
              {dropRepeats}
              <Button
                id="confirm-names"
                class="small"
                message="confirm-names"
                onClick={thenMoveOn(onConfirm)}
              />
            </div>
          )}
        </div>
      </div>
      {doubts.length === 0 && dropRepeats}
    </>
  );
}

function ListBox() {
  const { text, refusal, preview } = classList.value;
  const keys = unreadChoices.value.map((name) => `names.${name}`).join(say("between-items"));
  useComplaint("names", refusalInWords(refusal));
  useComplaint("name-choices", keys && say("names-unread-choices", { keys }));
  function clear() {
    commit(NO_CLASS, "");
    moveFocus(landmarks.namesBox);
  }
  return (
    <>
      <textarea
        id="names"
        ref={landmarks.namesBox}
        class={isFileOver.value ? "drop-target" : undefined}
        rows={3}
        dir="auto"
        spellcheck={false}
        autocomplete="off"
        wrap={preview && cells.value.some((row) => row.length > 1) ? "off" : "soft"}
        value={text}
        {...attributesOf("names-box")}
        {...useFault("names")}
        onInput={({ currentTarget }) => editText(currentTarget.value)}
      />
      <div class="row">
        <FileButton />
        <Button
          id="clear-names"
          class="quiet"
          message="clear-names"
          hidden={text === ""}
          onClick={clear}
        />
      </div>
    </>
  );
}

export function ClassNames() {
  const { text, preview, refusal } = classList.value;
  // The text that the preview was last folded on, or nothing while it is open.
  const foldedOn = useSignal<string | undefined>("");
  // Each confirmation folds the preview away, by making it anew.
  const confirmations = useSignal(0);
  const needsCheck = Boolean(preview && (preview.doubts.length > 0 || refusal));
  const hasPreview = preview && cells.value.length > 0;
  function confirm() {
    confirmNames();
    foldedOn.value = text;
    confirmations.value++;
  }
  return (
    <div id="class-names">
      <SavedClasses />
      <KeyCheck name="predict" id="names-guess-first" message="guess-first" />
      <ListBox />
      <FileOptions />
      <Findings onConfirm={confirm} />
      <Fold
        key={confirmations.value}
        id="names-check"
        message="names-check"
        hidden={!hasPreview}
        opensWhen={needsCheck && foldedOn.value !== text}
        onToggle={(isOpen) => (foldedOn.value = isOpen ? undefined : text)}
      >
        {hasPreview && (foldedOn.value === undefined || needsCheck) && (
          <CellPicker preview={preview} />
        )}
      </Fold>
      {/* While the text is refused, this still shows the last names that were accepted. */}
      <div id="names-result" inert={Boolean(refusal)}>
        <Register />
      </div>
      <SaveClass />
    </div>
  );
}
