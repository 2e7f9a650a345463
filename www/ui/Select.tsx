import type { Ref } from "preact";
import type { Key } from "#state/keys.ts";
import { change } from "#state/store.ts";
import { state } from "#state/values.ts";
import { useRerender } from "./hooks.ts";

interface MenuProps<Value extends string> {
  id?: string;
  options: readonly Value[];
  labelOf: (value: Value) => string;
  langOf?: (value: Value) => string;
  ref?: Ref<HTMLSelectElement>;
  "aria-label"?: string;
  "aria-describedby"?: string;
}

type SelectProps<Value extends string> = MenuProps<Value> & {
  value: Value;
  onChange: (value: Value) => void;
};

export function Select<Value extends string>(props: SelectProps<Value>) {
  const { options, labelOf, langOf, onChange, ...rest } = props;
  const rerender = useRerender();
  return (
    <select
      {...rest}
      onChange={({ currentTarget }) => {
        onChange(currentTarget.value as Value);
        rerender();
      }}
    >
      {options.map((option) => (
        <option key={option} value={option} lang={langOf?.(option)}>
          {labelOf(option)}
        </option>
      ))}
    </select>
  );
}

/** A menu for a key of the address. Its id is the key, unless another is given. */
export const KeySelect = ({ name, id = name, ...rest }: MenuProps<string> & { name: Key }) => (
  <Select
    {...rest}
    id={id}
    value={String(state[name])}
    onChange={(value) => change({ [name]: value })}
  />
);
