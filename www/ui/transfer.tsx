// Handing things to the visitor: the clipboard and downloads.
import { signal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { say, sentences } from "#i18n/catalogue.ts";
import { toast } from "#state/notices.ts";
import { Button } from "./Button.tsx";
import { Note } from "./Card.tsx";
import { Dialog } from "./Dialog.tsx";

const URL_LIFETIME_MS = 30_000;

const uncopied = signal<{ text: string; caveat: string } | undefined>(undefined);

/**
 * @param done the message that says what was copied
 * @param caveat what to know before passing it on
 */
export async function copy(text: string, done: string, caveat = "") {
  try {
    await navigator.clipboard.writeText(text);
    toast(sentences(say(done), caveat));
  } catch {
    uncopied.value = { text, caveat };
  }
}

export function download(fileName: string, content: BlobPart, type: string) {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement("a"), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), URL_LIFETIME_MS);
  // A sandbox blocks a download without telling the page in it.
  if (parent !== self) toast(say("download-in-frame", { fileName }));
}

/** Shows the text that the browser would not put on the clipboard. */
export function CopyByHand() {
  const [shown, box] = [uncopied.value, useRef<HTMLTextAreaElement>(null)];
  const close = () => (uncopied.value = undefined);
  useLayoutEffect(() => shown && box.current?.select(), [shown]);
  return (
    <Dialog id="copy-by-hand" isOpen={!!shown} onClose={close} aria-labelledby="copy-by-hand-label">
      <label id="copy-by-hand-label" for="copy-by-hand-text">
        {say("copy-by-hand-label")}
      </label>
      <textarea id="copy-by-hand-text" ref={box} rows={4} readonly value={shown?.text ?? ""} />
      <Note id="copy-by-hand-caveat" class="soft">
        {shown?.caveat}
      </Note>
      <Button id="copy-by-hand-close" message="copy-by-hand-close" onClick={close} />
    </Dialog>
  );
}
