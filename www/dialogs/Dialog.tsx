import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { closeDialog } from "../state/messages/dialog.ts";
import "./dialogs.css";

interface Props {
  title: string;
  class?: string;
  /** A stray click outside must not throw away what the user has entered. */
  holdsInput?: boolean;
  /** For a dialog that the address opens, and not `dialog`. */
  onClose?(): void;
  children: ComponentChildren;
}

/** The browser's own modal dialog, which keeps the focus inside and gives it back. */
export function Dialog({
  title,
  class: kind = "",
  holdsInput,
  onClose = closeDialog,
  children,
}: Props) {
  const element = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const shown = element.current as HTMLDialogElement;
    shown.showModal();
    shown.querySelector<HTMLElement>("[data-first]")?.focus();
    // `close` comes a frame after Escape, and keys in between would find the dialog still open.
    // A file picker's `cancel` bubbles up to here.
    shown.oncancel = ({ target }) => {
      if (target === shown) onClose();
    };
    shown.onclose = onClose;
    // The content covers the dialog, so only its backdrop can be pressed.
    shown.onmousedown = ({ target }) => {
      if (target === shown && !holdsInput) onClose();
    };
    return () => {
      shown.onclose = null;
      shown.close();
    };
  }, []);
  return (
    <dialog ref={element} class={`dialog ${kind}`} aria-labelledby="dialog-title">
      <div class="content">
        <div class="top">
          <h2 id="dialog-title">{title}</h2>
          <button type="button" class="plain" aria-label="Close" onClick={onClose}>
            ×
          </button>
        </div>
        {children}
      </div>
    </dialog>
  );
}
