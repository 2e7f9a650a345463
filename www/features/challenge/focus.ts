import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/** The focus follows the game, unless the visitor has taken it elsewhere on the page. */
export function useFocusWhen<Target extends HTMLElement>(isDue: boolean): RefObject<Target | null> {
  const target = useRef<Target>(null);
  useLayoutEffect(() => {
    const focused = document.activeElement;
    const isLost = focused === document.body || focused?.closest("#challenge [hidden]");
    // In a frame, it must not take the focus from the page around it.
    if (isDue && isLost && document.hasFocus()) target.current?.focus({ preventScroll: true });
  }, [isDue]);
  return target;
}
