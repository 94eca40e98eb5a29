// biome-ignore-all lint/a11y/useSemanticElements: a table element cannot leave out rows and keep its height
// biome-ignore-all lint/a11y/useFocusableInteractive: the grid has the focus, and names its active row
import { useEffect, useId, useMemo, useRef, useState } from "preact/hooks";
import { select, selection } from "../../../state/page.ts";
import { Swatch } from "../modules/ModuleRow.tsx";
import type { Listed } from "../panel-state.ts";
import type { Column, TableView } from "./columns.ts";
import { GridHead } from "./GridHead.tsx";
import { useRowWindow } from "./use-row-window.ts";
import "./cells.css";

interface Props {
  listed: Listed;
  name: string;
  rows: Uint32Array;
  columns: readonly Column[];
  view: TableView;
  onView(view: TableView): void;
}

const KEY_HELP =
  "The arrow keys move through the rows. Enter selects a row. Space adds a row to the selection, or removes it.";

/** Names often differ only in a short last word, so a narrow cell cuts off the text before that. */
function CellText({ text }: { text: string }) {
  const [, start = text, end] = /^(.{8,})([ _-]\S{1,7})$/.exec(text) ?? [];
  return (
    <>
      <span class="cut">{start}</span>
      {end && <span class="kept">{end}</span>}
    </>
  );
}

/** Rows of nodes that share the selection with the canvas. */
export function NodeGrid({ listed, name, rows, columns, view, onView }: Props) {
  const id = useId();
  const span = useRowWindow(rows.length);
  const [cursor, setCursor] = useState(0);
  const active = Math.min(cursor, rows.length - 1);
  const nodes = selection.value;
  const selected = useMemo(() => new Set(nodes), [nodes]);
  const pickedHere = useRef<readonly number[]>(undefined);

  const goTo = (row: number) => {
    setCursor(row);
    span.reveal(row);
  };
  useEffect(() => goTo(0), [view]);
  // A selected node comes into view, and stays there when the editor takes some of the room.
  useEffect(() => {
    const row =
      nodes === pickedHere.current ? active : rows.findIndex((node) => selected.has(node));
    if (row >= 0 && nodes.length > 0) goTo(row);
  }, [nodes, span.pageRows]);

  const pick = (row: number, how: "only" | "toggle" | "range") => {
    const node = rows[row];
    const range = rows.subarray(Math.min(row, active), Math.max(row, active) + 1);
    if (how === "only") pickedHere.current = [node];
    else if (how === "range") pickedHere.current = [...new Set([...nodes, ...range])];
    else if (selected.has(node)) pickedHere.current = nodes.filter((each) => each !== node);
    else pickedHere.current = [...nodes, node];
    select(pickedHere.current);
    setCursor(row);
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.target !== event.currentTarget || rows.length === 0) return;
    const { pageRows } = span;
    const steps: Record<string, number> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: pageRows,
      PageUp: -pageRows,
      End: rows.length,
      Home: -rows.length,
    };
    if (event.key in steps) {
      const row = Math.max(0, Math.min(rows.length - 1, active + steps[event.key]));
      if (event.shiftKey) pick(row, "range");
      goTo(row);
    } else if (event.key === "Enter" || event.key === " ") {
      pick(active, event.key === " " ? "toggle" : "only");
    } else return;
    event.preventDefault();
    event.stopPropagation();
  };
  const onClick = (row: number) => (event: MouseEvent) => {
    const adds = event.ctrlKey || event.metaKey || (event.target as Element).closest(".tick");
    pick(row, event.shiftKey ? "range" : adds ? "toggle" : "only");
  };

  const letters = columns.map((column) => column.letters + 1);
  return (
    <div
      ref={span.scroller}
      class="node-grid"
      role="grid"
      tabIndex={0}
      aria-label={`Table of ${name}. ${KEY_HELP}`}
      aria-multiselectable="true"
      aria-rowcount={rows.length + 2}
      aria-activedescendant={active >= span.first && active < span.end ? id + active : undefined}
      style={{
        "--row": `${span.rowPx}px`,
        "--columns": letters.map((count) => `minmax(0, ${count}fr)`).join(" "),
        "--width": `${0.5 * letters.reduce((sum, count) => sum + count)}rem`,
      }}
      onScroll={span.onScroll}
      onKeyDown={onKeyDown}
    >
      <GridHead columns={columns} view={view} onView={onView} />
      <div
        role="rowgroup"
        class="body"
        style={{ height: `${span.bodyPx}px`, "--offset": `${span.offsetPx}px` }}
      >
        {Array.from(rows.subarray(span.first, span.end), (node, at) => {
          const row = span.first + at;
          return (
            // biome-ignore lint/a11y/useKeyWithClickEvents: the grid takes the keys
            <div
              key={row}
              id={id + row}
              role="row"
              class={row === active ? "active" : undefined}
              aria-rowindex={row + 3}
              aria-selected={selected.has(node)}
              data-testid="node-row"
              onClick={onClick(row)}
            >
              {columns.map(({ key, text, modules }, column) => (
                <span key={key} role="gridcell" title={text(node)}>
                  {column === 0 && <span class="tick" />}
                  {modules === listed.partition.modules && (
                    <Swatch listed={listed} module={modules[node]} />
                  )}
                  <CellText text={text(node)} />
                </span>
              ))}
            </div>
          );
        })}
      </div>
    </div>
  );
}
