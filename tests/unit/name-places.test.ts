import { expect, test } from "vitest";
import type { OnScreen } from "../../www/network/draw/diagram.ts";
import { type PlacedName, placeNames } from "../../www/network/draw/namePlaces.ts";
import { scatter } from "../../www/network/layout/pivots.ts";

function placed(count: number, size: number) {
  const marks = Array.from(
    { length: count },
    (_, at): OnScreen => [
      450 + 800 * scatter(2 * at),
      300 + 500 * scatter(2 * at + 1),
      4 + (at % 9),
    ],
  );
  const requests = marks
    .slice(0, 80)
    .map((_, mark) => ({ mark, text: "", width: 4 * size, size, always: mark < 10 }));
  return { marks, names: placeNames(marks, requests, { width: 900, height: 600, headroom: 0 }) };
}

/** From a name's box to the edge of a mark. */
function gap(name: PlacedName, own: OnScreen, [x, y, radius]: OnScreen) {
  const [left, top] = [own[0] + name.left, own[1] + name.top];
  const dx = Math.max(left - x, 0, x - left - name.width);
  return Math.hypot(dx, Math.max(top - y, 0, y - top - name.size)) - radius;
}

test.each([
  [60, 12],
  [80, 30],
  [300, 14],
])(
  "among %i nodes, a name %i high is nearest to its own node or has a line to it",
  (count, size) => {
    const { marks, names } = placed(count, size);
    const beside = names.filter(({ led }) => !led);
    expect(beside.length).toBeGreaterThan(0);
    for (const name of beside) {
      const gaps = marks.map((mark) => gap(name, marks[name.mark], mark));
      expect(gaps.filter((each) => each < gaps[name.mark] + 3)).toHaveLength(1);
    }
  },
);

test("the first ten are named even where no place is free, and no others are", () => {
  const { names } = placed(5000, 14);
  expect(names.map(({ mark, led }) => [mark, led]).sort()).toEqual(
    [...Array(10).keys()].map((mark) => [mark, true]),
  );
});
