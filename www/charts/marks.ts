// The parts of a chart that the pointer and the keyboard can pick.

/** A box in the chart's pixels: a point, a level stretch of a curve, or a cell. */
export interface Mark {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
  /** A heading, then the values. */
  lines(): string[];
  /** Shows this very thing in Explore. */
  open?(): void;
}

/** A row for each curve. Left and right move along a row, up and down between rows. */
export type Marks = readonly (readonly Mark[])[];
export type Cursor = readonly [row: number, index: number];

function distance({ left, right, top, bottom }: Mark, x: number, y: number): number {
  return Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));
}

export function nearest(marks: Marks, x: number, y: number, reach: number): Cursor | undefined {
  let [best, least]: [Cursor | undefined, number] = [undefined, reach];
  for (const [row, list] of marks.entries()) {
    for (const [index, mark] of list.entries()) {
      const away = distance(mark, x, y);
      if (away < least) [best, least] = [[row, index], away];
    }
  }
  return best;
}

/** Where a key takes the cursor, or undefined if it is not one of the chart's keys. */
export function moved(marks: Marks, [row, index]: Cursor, key: string): Cursor | undefined {
  const from = marks[row]?.[index];
  if (!from) return undefined;
  const last = marks[row].length - 1;
  const along = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: last }[key];
  if (along !== undefined) return [row, Math.min(Math.max(along, 0), last)];
  const step = { ArrowUp: -1, ArrowDown: 1 }[key];
  if (step === undefined) return undefined;
  const next = (row + step + marks.length) % marks.length;
  const [x, y] = [(from.left + from.right) / 2, (from.top + from.bottom) / 2];
  // Curves are matched by x alone; blocks that stand in a column, by both.
  const flat = marks[next].map((mark) =>
    from.top === from.bottom ? { ...mark, top: y, bottom: y } : mark,
  );
  return [next, nearest([flat], x, y, Infinity)?.[1] ?? 0];
}
