import type { ComponentProps } from "preact";
import { attributesOf, type Facts } from "#i18n/catalogue.ts";
import { phrase } from "#i18n/markup.tsx";
import { Icon, type IconName } from "./Icon.tsx";

export type ButtonProps = Omit<ComponentProps<"button">, "disabled"> & {
  /** The catalogue's message, which gives its words and attributes such as `aria-label`. */
  message?: string;
  facts?: Facts;
  icon?: IconName;
  /** Unlike the HTML attribute, this lets the button keep the focus. */
  disabled?: boolean;
};

export const Button = ({
  message,
  facts,
  icon,
  disabled,
  onClick,
  children,
  ...rest
}: ButtonProps) => (
  <button
    {...(message && attributesOf(message, facts))}
    {...rest}
    aria-disabled={disabled || undefined}
    onClick={disabled ? undefined : onClick}
  >
    {icon && <Icon name={icon} />}
    {message && phrase(message, facts)}
    {children}
  </button>
);
