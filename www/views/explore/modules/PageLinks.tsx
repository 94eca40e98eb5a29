import { shapes } from "../../../state/page.ts";
import { lookingCloser, type Page, showPage, sorting } from "../panel-state.ts";

function toggleLinks(): void {
  lookingCloser.value = !lookingCloser.value;
  sorting.value = undefined;
}

function toggleSorting(): void {
  sorting.value = sorting.value ? undefined : { order: "flow", query: "" };
}

export function PageLink({ to, children }: { to: Page; children: string }) {
  return (
    <button type="button" class="link" data-focus={to} onClick={() => showPage(to)}>
      {children}
    </button>
  );
}

/** The ways to the panel's other pages, folded away until they are asked for. */
export function PageLinks() {
  return (
    <>
      <button
        type="button"
        class="link"
        data-focus="more"
        aria-expanded={lookingCloser.value}
        onClick={toggleLinks}
      >
        Look closer
      </button>
      {lookingCloser.value && (
        <div class="page-links">
          <button
            type="button"
            class="link"
            aria-expanded={!!sorting.value}
            onClick={toggleSorting}
          >
            Filter
          </button>
          {shapes.value && <PageLink to="labels">Labels</PageLink>}
          {shapes.value && <PageLink to="guesses">Guess</PageLink>}
          <PageLink to="moved">Moved</PageLink>
          <PageLink to="nodes">Nodes</PageLink>
        </div>
      )}
    </>
  );
}
