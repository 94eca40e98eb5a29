import { expect, test } from "vitest";
import { givenPositions } from "../../www/engine/given-positions.ts";

function placed(columns: Record<string, string>, own?: number[]) {
  const attributes = Object.entries(columns).map(([name, cells]) => {
    const values = cells.split(" ");
    return { name, values, labels: Uint32Array.from(values.keys()) };
  });
  const positions = givenPositions({ attributes }, own);
  return positions && [...positions].map(Math.round);
}

test("north is up, and a degree of longitude is half as long at 60°", () => {
  expect(placed({ Longitude: "10 14 10", LAT: "59 59 61" })).toEqual([0, 1000, 1000, 1000, 0, 0]);
});

test.each([
  ["the date line", "179 -179 -178"],
  ["Greenwich", "-1 1 2"],
])("places on both sides of %s stay together", (_, lng) => {
  expect(placed({ lng, lat: "0 0 0" })).toEqual([0, 0, 667, 0, 1000, 0]);
});

test("x and y may be large, have decimal commas, or be missing", () => {
  const columns = { pos_x: "5000000000,5 5000000001,5 missing", pos_y: "0 1 1" };
  expect(placed(columns)).toEqual([0, 1000, 1000, 0, NaN, NaN]);
});

test("a file's own drawing comes first, unless it puts every node in one place", () => {
  const columns = { x: "0 1", y: "0 0" };
  expect(placed(columns, [0, 0, 0, 5])).toEqual([0, 0, 0, 1000]);
  expect(placed(columns, [0, 0, 0, 0])).toEqual([0, 0, 1000, 0]);
});

test("two nodes at one place do not hide each other", () => {
  const [x1, y1, x2, y2] = placed({ x: "0 0 1", y: "0 0 1" });
  expect([x1, y1]).not.toEqual([x2, y2]);
});

test.each([
  { x: "0 1 0 1 0 1", y: "1 0 1 0 1 0" },
  { x: "a b c", y: "d e f" },
  { x: "1 2 3" },
  { long: "500 600 700", lat: "100 200 300" },
])("%o are no positions", (columns) => {
  expect(placed(columns)).toBeUndefined();
});
