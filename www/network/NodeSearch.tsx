import { useId, useMemo, useState } from "preact/hooks";
import { findNodes } from "./findNodes.ts";

const MOST_MATCHES = 7;

interface Props {
  names: readonly string[];
  onFound: (node: number) => void;
}

export function NodeSearch({ names, onFound }: Props) {
  const id = useId();
  const [query, setQuery] = useState("");
  const [active, setActive] = useState(0);
  const matches = useMemo(() => findNodes(names, query, MOST_MATCHES), [names, query]);
  const type = (text: string) => {
    setQuery(text);
    setActive(0);
  };
  const choose = (node: number) => {
    type("");
    onFound(node);
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const step = { ArrowDown: 1, ArrowUp: matches.length - 1 }[event.key];
    if (event.key === "Escape") type("");
    else if (matches.length === 0) return;
    else if (event.key === "Enter") choose(matches[active]);
    else if (step !== undefined) setActive((active + step) % matches.length);
    else return;
    event.preventDefault();
  };
  return (
    <div class="network-search">
      <input
        type="text"
        role="combobox"
        placeholder="Find a node"
        aria-label="Find a node by name"
        aria-autocomplete="list"
        aria-expanded={matches.length > 0}
        aria-controls={id}
        aria-activedescendant={matches.length > 0 ? `${id}-${active}` : undefined}
        autocomplete="off"
        spellcheck={false}
        value={query}
        onInput={(event) => type(event.currentTarget.value)}
        onBlur={() => type("")}
        onKeyDown={onKeyDown}
      />
      <div id={id} role="listbox" aria-label="Matching nodes" hidden={matches.length === 0}>
        {matches.map((node, index) => (
          <div
            key={node}
            id={`${id}-${index}`}
            role="option"
            tabIndex={-1}
            aria-selected={index === active}
            onMouseDown={(event) => {
              event.preventDefault();
              choose(node);
            }}
          >
            {names[node]}
          </div>
        ))}
      </div>
      {query.trim() && matches.length === 0 && <p role="status">No node has that name.</p>}
    </div>
  );
}
