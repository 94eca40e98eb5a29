import { expect, test } from "vitest";
import type { OnScreen } from "../../www/network/draw/diagram.ts";
import { leaderOf, type PlacedName, placeNames } from "../../www/network/draw/namePlaces.ts";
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

test("on a phone, no two lines to names cross", () => {
  let count = 0;
  for (let seed = 0; seed < 12; seed++) {
    const marks = Array.from({ length: 70 }, (_, at): OnScreen => {
      const index = 2 * (at + 70 * seed);
      // The named nodes stand close together, as the main nodes of one module do.
      const spread = at < 10 ? 50 : 250;
      return [180 + spread * scatter(index), 170 + spread * scatter(index + 1), 5];
    });
    const requests = marks
      .slice(0, 10)
      .map((_, mark) => ({ mark, text: "", width: 55, size: 11, always: true }));
    const lines = placeNames(marks, requests, { width: 360, height: 300, headroom: 38 })
      .filter(({ led }) => led)
      .map(({ mark, left, top, width, size }) => {
        const [x, y] = marks[mark];
        return leaderOf([x, y, 1], [x + left, y + top, width, size]);
      });
    count += lines.length;
    for (const [at, [x, y, toX, toY]] of lines.entries()) {
      for (const [u, v, toU, toV] of lines.slice(0, at)) {
        // How far along each line the two meet.
        const skew = (toX - x) * (toV - v) - (toY - y) * (toU - u);
        const first = ((u - x) * (toV - v) - (v - y) * (toU - u)) / skew;
        const second = ((u - x) * (toY - y) - (v - y) * (toX - x)) / skew;
        expect([first, second].every((share) => share > 0 && share < 1)).toBe(false);
      }
    }
  }
  expect(count).toBeGreaterThan(60);
});
