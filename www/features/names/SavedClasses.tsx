// The saved classes, the buttons that save one, and the truth about where names are kept.
import { useSignal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { attributesOf, isolated, say, sentences } from "#i18n/catalogue.ts";
import { onKeys } from "#lib/keyboard.ts";
import { classList, outlastsReload } from "#state/class-list.ts";
import { Button } from "#ui/Button.tsx";
import { Note } from "#ui/Card.tsx";
import { useListener } from "#ui/hooks.ts";
import { landmarks, moveFocus } from "#ui/landmarks.ts";
import { editText, openStored } from "./actions.ts";
import { salvage, type Entry } from "./class-storage.ts";
import { fileLabel } from "./FileChoice.tsx";
import * as saving from "./saved.ts";

function LabelBox({ label, onDone }: { label: string; onDone: (label: string) => void }) {
  const box = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => box.current?.select(), []);
  function cancel() {
    if (box.current) box.current.value = label;
    box.current?.blur();
  }
  return (
    <input
      ref={box}
      defaultValue={label}
      maxlength={saving.LONGEST_LABEL}
      aria-label={say("saved-label-box")}
      onBlur={({ currentTarget }) => onDone(currentTarget.value.trim() || label)}
      onKeyDown={onKeys({ Enter: () => box.current?.blur(), Escape: cancel })}
    />
  );
}

function SavedItem({ entry, onDelete }: { entry: Entry; onDelete: () => void }) {
  const { id, saved, fault } = entry;
  const [isRenaming, opener] = [useSignal(false), useRef<HTMLButtonElement>(null)];
  const facts = { label: isolated(saved?.label) };
  function finishRenaming(label: string) {
    isRenaming.value = false;
    if (label !== saved?.label) saving.rename(id, label);
    moveFocus(opener);
  }
  return (
    <li>
      {!saved && <span class="soft">{say(`saved-fault-${fault}`)}</span>}
      {!saved && (
        <Button class="quiet" message="saved-show" onClick={() => editText(salvage(entry))} />
      )}
      {saved && isRenaming.value && <LabelBox label={saved.label} onDone={finishRenaming} />}
      {saved && !isRenaming.value && (
        <>
          <button
            ref={opener}
            data-class={id}
            aria-current={saving.savedAs.value?.id === id}
            onClick={() => openStored(saved)}
          >
            <bdi>{saved.label}</bdi>
            <span class="soft">{say("saved-size", { count: saved.size })}</span>
          </button>
          <Button
            class="quiet rename"
            message="saved-rename"
            facts={facts}
            onClick={() => (isRenaming.value = true)}
          />
        </>
      )}
      <Button class="quiet delete" message="saved-delete" facts={facts} onClick={onDelete} />
    </li>
  );
}

export function SavedClasses() {
  const [entries, deleted] = [saving.entries.value, saving.deleted.value];
  const undo = useRef<HTMLButtonElement>(null);
  // Another tab has changed the storage.
  useListener(window, "storage", () => saving.refresh(saving.trouble.value));
  function remove(entry: Entry) {
    saving.remove(entry);
    moveFocus(undo);
  }
  function bringBack() {
    saving.undoRemove();
    moveFocus(landmarks.namesBox);
  }
  return (
    <>
      <ul id="saved-classes" hidden={entries.length === 0} {...attributesOf("saved-classes")}>
        {entries.map((entry) => (
          <SavedItem key={entry.id} entry={entry} onDelete={() => remove(entry)} />
        ))}
      </ul>
      <p id="saved-deleted" class="soft" hidden={!deleted}>
        <span id="deleted-note">
          {say("saved-deleted", { label: isolated(deleted?.saved?.label) })}
        </span>{" "}
        <button
          id="undo-delete"
          ref={undo}
          class="quiet"
          aria-describedby="deleted-note"
          onClick={bringBack}
        >
          {say("undo-delete")}
        </button>
      </p>
    </>
  );
}

export function SaveClass() {
  const { pupils, refusal } = classList.value;
  const [trouble, hasSaved] = [saving.trouble.value, saving.entries.value.length > 0];
  const canSave = pupils.length > 0 && !refusal;
  return (
    <>
      <div class="row">
        <Button
          id="save-class"
          message="save-class"
          hidden={!canSave}
          onClick={() => saving.save(fileLabel.value)}
        />
        <Button
          id="export-classes"
          class="quiet"
          message="export-classes"
          hidden={!canSave && !hasSaved}
          onClick={() => saving.saveToFile(fileLabel.value)}
        />
      </div>
      <div aria-live="polite">
        <Note id="saved-trouble" class="doubt">
          {trouble && say(`saved-trouble-${trouble}`)}
        </Note>
      </div>
      <p id="names-privacy" class="soft">
        {sentences(
          say("names-private", { outlastsReload: outlastsReload.value }),
          hasSaved && say("saved-private"),
          location.protocol === "file:" && say("saved-private-in-folder"),
        )}
      </p>
    </>
  );
}
