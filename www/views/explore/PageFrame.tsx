import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { belongsToControl } from "../../controls/keys.ts";
import { openedModule, openModule } from "../../state/page.ts";
import { inLesson } from "./in-lesson.ts";
import { openPage, showPage } from "./panel-state.ts";

interface Props {
  heading: ComponentChildren;
  testId: string;
  /** Left out, the way back leads to the page below, or to the list. */
  onBack?(): void;
  children: ComponentChildren;
}

/** One of the panel's pages, with the way back. */
export function PageFrame({ heading, testId, onBack, children }: Props) {
  const button = useRef<HTMLButtonElement>(null);
  const overPage = openedModule.value > 0 && openPage.value !== "modules";
  const back = onBack ?? (() => (overPage ? openModule(0) : showPage("modules")));
  // The button that led here is gone. One on the canvas keeps the focus.
  useLayoutEffect(() => {
    // A page with a way back of its own may come with the data, and one in a lesson with the step.
    // Neither must scroll away from what is being read.
    const isUnasked = !!onBack || inLesson.peek();
    if (document.activeElement !== document.body) return;
    button.current?.focus({ preventScroll: isUnasked, focusVisible: !isUnasked });
    // Below the picture, the focus alone may bring no more than the heading into view.
    if (!isUnasked && matchMedia("(max-width: 820px)").matches)
      button.current?.closest("section")?.scrollIntoView({ block: "nearest" });
  }, []);
  const backOnEscape = (event: KeyboardEvent) => {
    // In a box for text, Escape undoes the typing.
    if (event.key !== "Escape" || event.defaultPrevented || belongsToControl(event)) return;
    event.stopPropagation();
    back();
  };
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: Escape is a short cut to the button
    <section class="page" data-testid={testId} onKeyDown={backOnEscape}>
      <header>
        <h2>{heading}</h2>
        <button
          ref={button}
          type="button"
          class="link"
          aria-label={overPage ? "Back" : "Back to modules"}
          aria-keyshortcuts={inLesson.value ? undefined : "Escape"}
          onClick={back}
        >
          ‹ Back
        </button>
      </header>
      {children}
    </section>
  );
}
