import type { ComponentProps } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { ViewMenu } from "./ViewMenu.tsx";

/** Opens the menu, which closes on Escape and when the pointer or the focus goes elsewhere. */
export function ViewButton(props: ComponentProps<typeof ViewMenu>) {
  const id = useId();
  const [open, setOpen] = useState(false);
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = holder.current;
    if (!open || !element) return;
    const life = new AbortController();
    const options = { signal: life.signal, capture: true };
    const leave = ({ target }: Event) => element.contains(target as Node) || setOpen(false);
    const dismiss = (event: KeyboardEvent) => {
      if (event.key !== "Escape") return;
      event.stopPropagation();
      element.querySelector("button")?.focus();
      setOpen(false);
    };
    addEventListener("pointerdown", leave, options);
    addEventListener("keyup", leave, options);
    addEventListener("keydown", dismiss, options);
    return () => life.abort();
  }, [open]);
  return (
    <div class="network-menu" ref={holder}>
      <button
        type="button"
        title="Layout and colour"
        aria-expanded={open}
        aria-controls={id}
        onClick={() => setOpen(!open)}
      >
        View
      </button>
      <div id={id} hidden={!open}>
        {open && <ViewMenu {...props} />}
      </div>
    </div>
  );
}
