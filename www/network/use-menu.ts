import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";

/** A menu in `holder`, which closes on Escape and when the pointer or the focus goes elsewhere. */
export function useMenu() {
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
  const button = { "aria-expanded": open, "aria-controls": id, onClick: () => setOpen(!open) };
  return { holder, button, list: { id, hidden: !open }, close: () => setOpen(false) };
}
