import { useLayoutEffect } from "preact/hooks";
import { display } from "../state/display.ts";
import "./modes.css";

/** Tells the style sheets of the mode, and hides the controls that the address names. */
export function Display() {
  const { mode = "", hidden } = display.value;
  const hide = hidden.join(" ");
  useLayoutEffect(() => {
    Object.assign(document.documentElement.dataset, { mode, hide });
  }, [mode, hide]);
  const rules = hidden.map((name) => `#app [data-control=${name}]:not(dialog *) { display: none }`);
  return <style>{rules.join("\n")}</style>;
}
