import { dark } from "../network/darkness.ts";
import { mode, setExtra } from "../state/page.ts";
import { onDemand } from "../views/explore/on-demand.tsx";
import { DialogButton } from "./Dialogs.tsx";
import { OpenMenu } from "./OpenMenu.tsx";
import { present, stopPresenting } from "./Presenter.tsx";
import { openTab, TABS, tab } from "./tabs.ts";
import { switchTheme } from "./theme.ts";

const KEYS =
  "The arrow keys, Page Down and Page Up go forward and back. B makes the screen black, Q shows the QR code, and Escape ends the presentation.";

const FullPageLink = onDemand(
  "The link to the full page",
  async () => (await import("./FullPageLink.tsx")).FullPageLink,
);

function ThemeSwitch() {
  const label = `Switch to ${dark.value ? "light" : "dark"} colours`;
  return (
    <button
      type="button"
      class="button theme"
      aria-label={label}
      title={label}
      onClick={switchTheme}
    >
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d="M8 0a8 8 0 0 0 0 16A8 8 0 0 0 8 0v1.5a6.5 6.5 0 0 1 0 13z" fill-rule="evenodd" />
      </svg>
    </button>
  );
}

function Actions() {
  const presenting = mode.value === "present";
  return (
    <div class="actions">
      <button
        type="button"
        class="button"
        aria-haspopup="dialog"
        onClick={() => setExtra("glossary", "all")}
      >
        Glossary
      </button>
      <OpenMenu />
      <DialogButton name="share" label={presenting ? "QR code" : "Share"} control="share" />
      <DialogButton name="export" label="Export" control="export" />
      <button
        type="button"
        class="button"
        data-control="present"
        title={KEYS}
        onClick={presenting ? stopPresenting : present}
      >
        {presenting ? "End" : "Present"}
      </button>
      <ThemeSwitch />
      {mode.value === "embed" && <FullPageLink />}
    </div>
  );
}

export function Header() {
  return (
    <header class="header" data-control="header">
      <h1>Etascope</h1>
      <nav aria-label="Views" data-control="tabs">
        {TABS.map(({ id, title, term }) => (
          <button
            key={id}
            type="button"
            aria-current={tab.value.id === id ? "page" : undefined}
            aria-label={term && `${title} (${term})`}
            title={term}
            onClick={() => openTab(id)}
          >
            {title}
          </button>
        ))}
      </nav>
      <Actions />
    </header>
  );
}
