// From key presses to actions.

/** By `event.key`. An arrow with Shift held is named as in `ShiftArrowLeft`. */
export type KeyActions = Record<string, () => unknown>;

const COMPOSING_KEY_CODE = 229;

/**
 * Whether the key belongs to an input method, as the Enter that confirms a Chinese candidate does.
 * Safari has ended the composition by then, and only the key code tells.
 */
const isComposing = (event: KeyboardEvent) =>
  event.isComposing || event.keyCode === COMPOSING_KEY_CODE;

/** Makes a `keydown` handler. A key that it acts on does nothing else. */
export const onKeys = (actions: KeyActions) => (event: KeyboardEvent) => {
  const { key, shiftKey, altKey, ctrlKey, metaKey, defaultPrevented } = event;
  if (defaultPrevented || altKey || ctrlKey || metaKey || isComposing(event)) return;
  const name = shiftKey && key.startsWith("Arrow") ? `Shift${key}` : key;
  if (!Object.hasOwn(actions, name)) return;
  event.preventDefault();
  actions[name]();
};

export const isTextBox = (element: Element | null) =>
  element?.matches("textarea, input:not([type]), input[type=text]") ?? false;
