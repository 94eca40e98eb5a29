import { OpenButton } from "./OpenButton.tsx";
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
        <OpenButton />
      </div>
    </header>
  );
}
