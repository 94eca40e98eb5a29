import { OpenButton } from "../controls/OpenButton.tsx";
import { DialogButton } from "./Dialogs.tsx";
import { openTab, TABS, tab } from "./tabs.ts";

export function Header() {
  return (
    <header class="header">
      <h1>Etascope</h1>
      <nav aria-label="Views">
        {TABS.map(({ id, title }) => (
          <button
            key={id}
            type="button"
            aria-current={tab.value.id === id ? "page" : undefined}
            onClick={() => openTab(id)}
          >
            {title}
          </button>
        ))}
      </nav>
      <div class="actions">
        <OpenButton label="Open" testId="open" />
        <DialogButton name="paste" label="Paste" />
        <DialogButton name="share" label="Share" />
        <DialogButton name="export" label="Export" />
      </div>
    </header>
  );
}
