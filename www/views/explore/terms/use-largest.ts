import { useMemo, useState } from "preact/hooks";

const ROWS_AT_ONCE = 12;

/** The rows of a long sum that are listed, and the rest. A short one keeps its order. */
export function useLargest<T>(rows: readonly T[], size: (row: T) => number) {
  const [count, setCount] = useState(ROWS_AT_ONCE);
  const sorted = useMemo(
    () => (rows.length > ROWS_AT_ONCE ? [...rows].sort((a, b) => size(b) - size(a)) : rows),
    [rows],
  );
  return {
    shown: sorted.slice(0, count),
    rest: sorted.slice(count),
    showMore: () => setCount(4 * count),
  };
}
