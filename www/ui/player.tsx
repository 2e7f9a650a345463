// What the things that play have in common: a button, and the keys of a presenter's remote.
import { isTextBox, onKeys, type KeyActions } from "#lib/keyboard.ts";
import { Button, type ButtonProps } from "./Button.tsx";
import { useListener } from "./hooks.ts";

type PlayButtonProps = ButtonProps & { isPlaying: boolean; isAtEnd?: boolean };

export function PlayButton({ isPlaying, isAtEnd, ...rest }: PlayButtonProps) {
  const action = isPlaying ? "pause" : isAtEnd ? "restart" : "play";
  return <Button {...rest} icon={action} message={action} />;
}

export type Player = Record<"toggle" | "next" | "back" | "first" | "last", () => void>;

export const playerKeys = ({ toggle, next, back, first, last }: Player): KeyActions => ({
  " ": toggle,
  ArrowRight: next,
  PageDown: next,
  ArrowLeft: back,
  PageUp: back,
  Home: first,
  End: last,
});

function controlNeeds(key: string, control: Element) {
  if (key.startsWith("Page")) return control.matches("textarea");
  if (isTextBox(control) || control.matches("select")) return true;
  return control.matches(key === " " ? "button, summary, [type=checkbox]" : "[type=range]");
}

/** Keys that work wherever `reaches` says that the focus may be, unless a control needs them. */
export function usePageKeys(actions: KeyActions, reaches: (focused: Element) => boolean) {
  useListener(document, "keydown", (event) => {
    const { key, target } = event;
    if (!(target instanceof Element) || target.closest("dialog")) return;
    if (reaches(target) && !controlNeeds(key, target)) onKeys(actions)(event);
  });
}
