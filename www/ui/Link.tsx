// Links within the page. Each has a true address, so it can also open in a new tab.
import type { ComponentChildren } from "preact";
import type { Texts } from "#state/keys.ts";
import { addressWith, change } from "#state/store.ts";
import { landmarks, moveFocus, toolsOutOfTheWay } from "./landmarks.ts";

interface LinkProps {
  /** The keys that it changes. */
  to: Partial<Texts>;
  /** In place of making those changes and going to the top of the page. */
  onFollow?: () => void;
  id?: string;
  class?: string;
  hidden?: boolean;
  "data-proof"?: string;
  "aria-current"?: "page" | "step" | "true";
  children: ComponentChildren;
}

/** Makes a link's `click` handler, which leaves a click for another tab or window to the browser. */
export const onPlainClick = (follow: () => void) => (event: MouseEvent) => {
  if (event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  follow();
};

export function Link({ to, onFollow, ...rest }: LinkProps) {
  function follow() {
    const isInTools = landmarks.tools.current?.contains(document.activeElement);
    const closing = isInTools ? toolsOutOfTheWay() : {};
    change({ ...to, ...closing });
    if ("tools" in closing) moveFocus(landmarks.toolsToggle);
    scrollTo(0, 0);
  }
  const href = addressWith(to).fragment;
  return <a {...rest} href={href} data-view={to.view} onClick={onPlainClick(onFollow ?? follow)} />;
}
