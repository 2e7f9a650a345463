// The elements to which one feature sends the focus of another, and how it gets there.
import { createRef, type RefObject } from "preact";
import { afterLayout } from "#lib/frame.ts";
import type { Texts } from "#state/keys.ts";
import { change } from "#state/store.ts";
import { state } from "#state/values.ts";

/** The component that renders each one gives it as its `ref`. */
export const landmarks = {
  circle: createRef<HTMLCanvasElement>(),
  plot: createRef<HTMLCanvasElement>(),
  kBox: createRef<HTMLInputElement>(),
  tools: createRef<HTMLElement>(),
  toolsToggle: createRef<HTMLButtonElement>(),
  gameMenu: createRef<HTMLSelectElement>(),
  namesBox: createRef<HTMLTextAreaElement>(),
  lessonTitle: createRef<HTMLHeadingElement>(),
  experiment: createRef<HTMLButtonElement>(),
};

type Target = RefObject<HTMLElement | null>;

/** Waits for the next frame, which may be the one that shows the element, and unfolds its section. */
export const moveFocus = (target: Target, options?: FocusOptions) =>
  afterLayout(() => {
    const section = target.current?.parentElement?.closest("details");
    if (section) section.open = true;
    target.current?.focus(options);
  });

export const scrollIntoView = (target: Target, block: ScrollLogicalPosition = "nearest") =>
  afterLayout(() => target.current?.scrollIntoView({ block }));

/** The change that closes the panel of tools, where it would stand between the visitor and a picture. */
export function toolsOutOfTheWay(): Partial<Texts> {
  const panel = landmarks.tools.current;
  const isBeside = panel && !state.projector && getComputedStyle(panel).position === "fixed";
  return isBeside ? {} : { tools: "" };
}

export function openToolsAt(target: Target) {
  change({ tools: "1" }, "tools");
  moveFocus(target);
}
