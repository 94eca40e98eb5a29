import { useEffect } from "preact/hooks";
import { dialog } from "../state/messages/dialog.ts";
import { mode } from "../state/page.ts";
import { belongsToControl, isFrom } from "./keys.ts";

/** The keys that clickers send. */
export const CLICKER_KEYS: Readonly<Record<string, 1 | -1>> = {
  PageDown: 1,
  ArrowRight: 1,
  ArrowDown: 1,
  PageUp: -1,
  ArrowLeft: -1,
  ArrowUp: -1,
};

/** The η slider steps as the clicker does, and a menu has Up and Down for its own steps. */
const yieldsToClicker = (event: KeyboardEvent) =>
  isFrom(event, ".eta-slider .track input") ||
  (isFrom(event, "select") && /Left|Right/.test(event.key));

/** In presentation mode, calls `step` for a clicker's keys, unless a lesson has taken them. */
export function useClicker(step: (direction: 1 | -1) => void): void {
  useEffect(() => {
    const onKey = (event: KeyboardEvent) => {
      const direction = CLICKER_KEYS[event.key];
      const altered = event.shiftKey || event.ctrlKey || event.metaKey || event.altKey;
      if (!direction || altered || mode.peek() !== "present" || dialog.peek()) return;
      if (!event.defaultPrevented && belongsToControl(event) && !yieldsToClicker(event)) return;
      // Otherwise the slider would step a second time.
      event.stopPropagation();
      if (event.defaultPrevented) return;
      event.preventDefault();
      step(direction);
    };
    document.addEventListener("keydown", onKey, true);
    return () => document.removeEventListener("keydown", onKey, true);
  }, [step]);
}
