// Boxes for a number, a list or some words. Enter or leaving the box commits it.
import { useComputed } from "@preact/signals";
import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { say } from "#i18n/catalogue.ts";
import { neutralList, neutralNumber } from "#i18n/typed.ts";
import { onKeys } from "#lib/keyboard.ts";
import type { Key } from "#state/keys.ts";
import { alerts, toast } from "#state/notices.ts";
import { change, typed } from "#state/store.ts";
import { useRerender } from "./hooks.ts";

const HINT_MS = 2500;
const NEUTRAL_FORMS = { number: neutralNumber, list: neutralList, words: String };

interface BoxProps {
  id: string;
  holds?: keyof typeof NEUTRAL_FORMS;
  /** The id of the element that says why its text was refused. */
  errorId?: string;
  ref?: RefObject<HTMLInputElement | null>;
  class?: string;
  placeholder?: string;
  inputMode?: "numeric";
  "aria-label"?: string;
}

interface TextBoxProps extends BoxProps {
  text: string;
  onCommit: (text: string) => void;
  /** What the alert calls it, if not by its id. */
  source?: string;
}

let hintTimer: ReturnType<typeof setTimeout> | undefined;

/** A pasted column would otherwise be joined into one number. */
function pasteLinesApart(box: HTMLInputElement, event: ClipboardEvent) {
  const pasted = event.clipboardData?.getData("text") ?? "";
  const lines = pasted.trim().split(/[\r\n\t]+/);
  if (lines.length < 2) return;
  event.preventDefault();
  box.setRangeText(lines.join("; "), box.selectionStart ?? 0, box.selectionEnd ?? 0, "end");
}

/** The attributes that mark a box while the alert has a message from this source. */
export function useFault(source: string, errorId = "alert") {
  const isAtFault = useComputed(() => Object.hasOwn(alerts.value, source)).value;
  return isAtFault && { "aria-invalid": true, "aria-describedby": errorId };
}

/** Half-typed text is replaced only when `text` changes. */
export function TextBox(props: TextBoxProps) {
  const { text, onCommit, holds = "number", source = props.id, errorId, ref, ...rest } = props;
  const own = useRef<HTMLInputElement>(null);
  const box = ref ?? own;
  // These can differ, as a box drops line ends from the text that it is given.
  const last = useRef({ given: "", shown: "" });
  const rerender = useRerender();
  const isEdited = () => box.current !== null && box.current.value !== last.current.shown;

  useLayoutEffect(() => {
    if (!box.current) return;
    if (last.current.given !== text) {
      box.current.value = text;
      last.current = { given: text, shown: box.current.value };
    }
    box.current.style.setProperty("--length", String(last.current.shown.length));
  });

  function commit() {
    if (!box.current || !isEdited()) return;
    const { value } = box.current;
    last.current = { given: value, shown: value };
    onCommit(NEUTRAL_FORMS[holds](value));
    rerender();
  }

  function hintAtEnter() {
    clearTimeout(hintTimer);
    hintTimer = setTimeout(() => isEdited() && toast(say("press-enter")), HINT_MS);
  }

  return (
    <input
      {...rest}
      {...useFault(source, errorId)}
      ref={box}
      dir={holds === "words" ? "auto" : undefined}
      autocomplete="off"
      autocapitalize="off"
      spellcheck={false}
      enterkeyhint="done"
      onInput={hintAtEnter}
      onChange={commit}
      onBlur={commit}
      onKeyDown={onKeys({ Enter: commit })}
      onPaste={(event) => pasteLinesApart(event.currentTarget, event)}
    />
  );
}

/** A box for a key of the address. Its id is the key, unless another is given. */
export function KeyBox({ name, id = name, ...rest }: Partial<BoxProps> & { name: Key }) {
  const text = useComputed(() => typed.value[name]).value;
  const commit = (given: string) => change({ [name]: given });
  return <TextBox {...rest} id={id} source={name} text={text} onCommit={commit} />;
}
