// biome-ignore-all lint/a11y/useSemanticElements: part of the grid in NodeGrid.tsx
// biome-ignore-all lint/a11y/useFocusableInteractive: the controls inside take the focus
import { Select } from "../../../controls/Select.tsx";
import { clipped } from "../../../state/modules/titles.ts";
import type { Column, TableView } from "./columns.ts";

interface Props {
  columns: readonly Column[];
  view: TableView;
  onView(view: TableView): void;
}

function Filter({ column, view, onView }: Omit<Props, "columns"> & { column: Column }) {
  const { key, heading, choices } = column;
  const [label, value] = [`Filter by ${heading}`, view.filters[key] ?? ""];
  const set = (query: string) => onView({ ...view, filters: { ...view.filters, [key]: query } });
  if (choices) {
    const options = choices.map((each) => [each, clipped(each)] as const);
    return <Select label={label} value={value} options={[["", "all"], ...options]} onPick={set} />;
  }
  return (
    <input
      type="search"
      class="box"
      placeholder="filter"
      aria-label={label}
      value={value}
      onInput={(event) => set(event.currentTarget.value)}
    />
  );
}

/** A row of headings that sort, and a row of filters. */
export function GridHead({ columns, view, onView }: Props) {
  const direction = (key: string) => {
    if (key !== view.sortBy) return undefined;
    // Most flow comes first, unless that is reversed.
    return (key === "flow") === Boolean(view.reversed) ? "ascending" : "descending";
  };
  const sort = (key: string) =>
    onView({ ...view, sortBy: key, reversed: key === view.sortBy && !view.reversed });
  return (
    <div role="rowgroup" class="head">
      <div role="row" aria-rowindex={1}>
        {columns.map(({ key, heading }) => (
          <span key={key} role="columnheader" aria-sort={direction(key)}>
            <button
              type="button"
              class="plain"
              title={`Sort by ${heading}`}
              onClick={() => sort(key)}
            >
              {heading}
            </button>
          </span>
        ))}
      </div>
      <div role="row" aria-rowindex={2}>
        {columns.map((column) => (
          <span key={column.key} role="gridcell">
            {column.filter && <Filter column={column} view={view} onView={onView} />}
          </span>
        ))}
      </div>
    </div>
  );
}
