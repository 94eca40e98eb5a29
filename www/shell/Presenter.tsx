import { useLayoutEffect, useState } from "preact/hooks";
import { belongsToControl } from "../controls/keys.ts";
import { dialog } from "../state/messages/dialog.ts";
import { mode, setExtra } from "../state/page.ts";

/** A clicker's start button sends F5 and Escape in turn, so after one talk F5 starts the next. */
let hasPresented = false;

export function present(): void {
  setExtra("mode", "present");
  // A phone or a frame may have no full screen, and the mode works without.
  document.documentElement.requestFullscreen?.().catch(() => {});
}

export function stopPresenting(): void {
  setExtra("mode", undefined);
  if (document.fullscreenElement) void document.exitFullscreen();
}

function toggleCode(): void {
  dialog.value = dialog.peek() ? undefined : "share";
}

/** Escape first closes what the user has opened, wherever the focus is. Then it ends the talk. */
function goBack(): void {
  const back = document.querySelector<HTMLElement>("[aria-keyshortcuts=Escape]");
  if (back?.offsetParent) back.click();
  else stopPresenting();
}

function actionOf(event: KeyboardEvent, blank: () => void): (() => void) | undefined {
  const { key } = event;
  if (key === "F5") return hasPresented ? present : undefined;
  if (mode.peek() !== "present" || belongsToControl(event)) return undefined;
  const letter = key.toLowerCase();
  if (letter === "q" && (dialog.peek() ?? "share") === "share") return toggleCode;
  if (dialog.peek()) return undefined;
  // An Escape that is held a little too long has closed something already.
  if (key === "Escape") return event.repeat ? undefined : goBack;
  return letter === "b" || letter === "." ? blank : undefined;
}

/** The keys that start, blank and end a presentation. Each view steps by itself. */
export function Presenter() {
  const [blank, setBlank] = useState(false);
  const presenting = mode.value === "present";
  hasPresented ||= presenting;
  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent) => {
      if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
      const action = blank ? () => setBlank(false) : actionOf(event, () => setBlank(true));
      if (!action) return;
      event.preventDefault();
      action();
    };
    // The key that ends a black screen does nothing else.
    addEventListener("keydown", onKey, blank);
    return () => removeEventListener("keydown", onKey, blank);
  }, [blank]);
  if (!blank || !presenting) return null;
  return (
    <button
      type="button"
      class="blank"
      aria-label="Show the page again"
      onClick={() => setBlank(false)}
    />
  );
}
