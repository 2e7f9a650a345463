import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

interface DialogProps {
  id: string;
  isOpen: boolean;
  /** The visitor has pressed Escape. */
  onClose: () => void;
  "aria-labelledby": string;
  children: ComponentChildren;
}

export function Dialog({ isOpen, onClose, ...rest }: DialogProps) {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => (isOpen ? dialog.current?.showModal() : dialog.current?.close()), [isOpen]);
  // The event comes late, by when the dialog may have been opened again.
  return <dialog {...rest} ref={dialog} onClose={() => dialog.current?.open || onClose()} />;
}
