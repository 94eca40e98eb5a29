import type { ComponentChildren } from "preact";
import { useMenu } from "../network/use-menu.ts";
import type { Control } from "../state/display-address.ts";
import "./menu.css";

interface Props {
  label: string;
  /** The name that hides it. */
  control: Control;
  children: ComponentChildren;
}

/** A button that opens a list of buttons. */
export function Menu({ label, control, children }: Props) {
  const { holder, button, list, close } = useMenu();
  // A dialog gives the focus back to where it was, and the entry will be hidden by then.
  const chosen = () => {
    holder.current?.querySelector("button")?.focus();
    close();
  };
  return (
    <div class="menu" ref={holder} data-control={control}>
      <button type="button" class="button" {...button}>
        {label}
      </button>
      <div {...list} onClickCapture={chosen}>
        {children}
      </div>
    </div>
  );
}
