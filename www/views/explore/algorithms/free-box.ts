import type { TextBox } from "../../../network/types.ts";

const GAP = 2;

const overlap = ([x, y, width, height]: TextBox, [u, v, otherWidth, otherHeight]: TextBox) =>
  x < u + otherWidth + GAP &&
  u < x + width + GAP &&
  y < v + otherHeight + GAP &&
  v < y + height + GAP;

/** A place for a text next to a point, clear of the texts in `taken`. Above the point is best. */
export function freeBox(
  [x, y]: readonly [number, number],
  width: number,
  height: number,
  taken: readonly TextBox[],
): TextBox | undefined {
  const lefts = [x - width / 2, x - width - GAP, x + GAP];
  const tops = [
    y - 1.3 * height,
    y + 0.3 * height,
    y - 0.5 * height,
    y - 2.3 * height,
    y + 1.3 * height,
  ];
  return lefts
    .flatMap((left) => tops.map((top): TextBox => [left, top, width, height]))
    .find((box) => !taken.some((other) => overlap(box, other)));
}
