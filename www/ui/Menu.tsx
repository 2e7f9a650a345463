// A button that unfolds a list of links or buttons. Unlike a `<select>`, it does nothing while the
// visitor only walks through them.
import { useSignal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import { onKeys } from "#lib/keyboard.ts";
import { Button, type ButtonProps } from "./Button.tsx";
import { useListener } from "./hooks.ts";
import { moveFocus } from "./landmarks.ts";
import "./menu.css";

type MenuProps = Omit<ButtonProps, "id"> & {
  id: string;
  /** Words for the button, besides those of its message. */
  label?: ComponentChildren;
};

export function Menu({ id, label, children, hidden, ...rest }: MenuProps) {
  const isOpen = useSignal(false);
  const [menu, toggle] = [useRef<HTMLDivElement>(null), useRef<HTMLButtonElement>(null)];
  const closeIfOutside = ({ target }: Event) => {
    if (!menu.current?.contains(target as Node)) isOpen.value = false;
  };
  useListener(document, "pointerdown", closeIfOutside);
  useListener(document, "focusin", closeIfOutside);

  function close() {
    isOpen.value = false;
    toggle.current?.focus();
  }

  function walk(step: number) {
    const stops = [...(menu.current?.querySelectorAll<HTMLElement>("a, button") ?? [])];
    const at = stops.indexOf(document.activeElement as HTMLElement);
    isOpen.value = true;
    moveFocus({ current: stops.at((at + step) % stops.length) ?? null });
  }

  const keys = { ArrowDown: () => walk(1), ArrowUp: () => walk(-1), Escape: close };
  return (
    <div id={`${id}-menu`} class="menu" ref={menu} hidden={hidden} onKeyDown={onKeys(keys)}>
      <Button
        {...rest}
        id={id}
        ref={toggle}
        aria-expanded={isOpen.value}
        aria-controls={`${id}-items`}
        onClick={() => (isOpen.value = !isOpen.value)}
      >
        {label}
      </Button>
      {/* In the capturing phase, so that an item can still send the focus elsewhere. */}
      <div id={`${id}-items`} class="menu-items" hidden={!isOpen.value} onClickCapture={close}>
        {children}
      </div>
    </div>
  );
}
