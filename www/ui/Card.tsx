// The boxes that a view is made of.
import type { ComponentChildren, Ref } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { phrase } from "#i18n/markup.tsx";

interface CardProps {
  /** Its id is `NAME-card`, and that of its title `NAME-title`, which is also the title's message. */
  name: string;
  /** In place of that message. */
  title?: ComponentChildren;
  /** Controls that stand beside the title. */
  actions?: ComponentChildren;
  ref?: Ref<HTMLElement>;
  /** For moving the focus to the title. */
  titleRef?: Ref<HTMLHeadingElement>;
  class?: string;
  hidden?: boolean;
  children: ComponentChildren;
}

export function Card(props: CardProps) {
  const { name, title, actions, titleRef, class: extra = "", children, ...rest } = props;
  return (
    <section
      {...rest}
      id={`${name}-card`}
      class={`card ${extra}`}
      aria-labelledby={`${name}-title`}
    >
      <header>
        <h2 id={`${name}-title`} ref={titleRef} tabindex={titleRef ? -1 : undefined}>
          {title ?? phrase(`${name}-title`)}
        </h2>
        {actions}
      </header>
      {children}
    </section>
  );
}

interface NoteProps {
  id?: string;
  class?: string;
  role?: "status";
  children: string | false | undefined;
}

/** A line that is hidden while it has nothing to say. */
export const Note = ({ children, ...rest }: NoteProps) => (
  <p class="note" {...rest} hidden={!children}>
    {children}
  </p>
);

interface FoldProps {
  id?: string;
  /** The catalogue's message for its summary. */
  message: string;
  /** It unfolds whenever this becomes true. Only the visitor folds it. */
  opensWhen?: boolean;
  onToggle?: (isOpen: boolean) => void;
  class?: string;
  hidden?: boolean;
  children: ComponentChildren;
}

export function Fold({ message, opensWhen, onToggle, children, ...rest }: FoldProps) {
  const details = useRef<HTMLDetailsElement>(null);
  useLayoutEffect(() => {
    if (opensWhen && details.current) details.current.open = true;
  }, [opensWhen]);
  return (
    <details {...rest} ref={details} onToggle={(event) => onToggle?.(event.currentTarget.open)}>
      <summary>{phrase(message)}</summary>
      {children}
    </details>
  );
}
