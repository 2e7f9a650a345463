// However many buttons a list or a table has, it is one stop for the Tab key, and arrows move within it.
import { onKeys } from "#lib/keyboard.ts";

/** A `keydown` handler for the element that holds the buttons. */
export function moveByArrows(event: KeyboardEvent) {
  const buttons = [...(event.currentTarget as Element).querySelectorAll("button")];
  const from = event.target as HTMLButtonElement;
  const inColumn = buttons.filter(({ dataset }) => dataset.column === from.dataset.column);
  const step = (among: HTMLButtonElement[], by: number) => () =>
    among[among.indexOf(from) + by]?.focus();
  onKeys({
    ArrowLeft: step(buttons, -1),
    ArrowRight: step(buttons, 1),
    ArrowUp: step(inColumn, -1),
    ArrowDown: step(inColumn, 1),
  })(event);
}
