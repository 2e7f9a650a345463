import { phrase } from "#i18n/markup.tsx";
import type { Key } from "#state/keys.ts";
import { change } from "#state/store.ts";
import { state } from "#state/values.ts";
import { useRerender } from "./hooks.ts";

interface CheckProps {
  id: string;
  /** The catalogue's message for its label. */
  message: string;
  checked: boolean;
  onChange?: (isChecked: boolean) => void;
  class?: string;
  hidden?: boolean;
}

export function Check({ id, message, checked, onChange, class: extra = "", hidden }: CheckProps) {
  const rerender = useRerender();
  return (
    <label class={`check ${extra}`} hidden={hidden}>
      <input
        id={id}
        type="checkbox"
        checked={checked}
        onChange={({ currentTarget }) => {
          onChange?.(currentTarget.checked);
          rerender();
        }}
      />
      <span>{phrase(message)}</span>
    </label>
  );
}

type KeyCheckProps = Omit<CheckProps, "id" | "checked"> & { name: Key; id?: string };

/** A checkbox for a flag of the address. Its id is the key, unless another is given. */
export const KeyCheck = ({ name, id = name, onChange, ...rest }: KeyCheckProps) => (
  <Check
    {...rest}
    id={id}
    checked={Boolean(state[name])}
    onChange={(isChecked) => {
      change({ [name]: isChecked ? "1" : "" });
      onChange?.(isChecked);
    }}
  />
);
