// The frame has the notebook's origin. This keeps it out of what the two would share.

/** The page copes with this, as it does in a sandboxed frame. */
function refuseStorage(): void {
  for (const name of ["localStorage", "sessionStorage", "indexedDB"]) {
    Object.defineProperty(window, name, {
      get() {
        throw new DOMException("a notebook’s frame has no storage", "SecurityError");
      },
    });
  }
}

/** A link within the page would add an entry to the notebook's Back button. */
function replaceHistoryEntries(): void {
  window.navigation?.addEventListener("navigate", (event) => {
    if (event.navigationType !== "push" || !event.hashChange) return;
    event.preventDefault();
    location.replace(event.destination.url);
  });
}

/** By default it scrolls every box around the element, and so the notebook too. */
function scrollOnlyInside(): void {
  const { scrollIntoView } = Element.prototype;
  Element.prototype.scrollIntoView = function (options) {
    const inside = { ...(typeof options === "object" ? options : {}), container: "nearest" };
    scrollIntoView.call(this, inside);
  };
}

export function isolate(): void {
  refuseStorage();
  replaceHistoryEntries();
  scrollOnlyInside();
  document.documentElement.classList.add("in-notebook");
}
