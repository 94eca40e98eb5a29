import { expect, test } from "vitest";
import { freeBox } from "../../www/views/explore/algorithms/free-box.ts";

test("a number goes above its point, below it if a name is there, and nowhere in a crowd", () => {
  expect(freeBox([100, 100], 40, 10, [])).toEqual([80, 87, 40, 10]);
  expect(freeBox([100, 100], 40, 10, [[70, 85, 60, 12]])).toEqual([80, 103, 40, 10]);
  expect(freeBox([100, 100], 40, 10, [[50, 70, 100, 60]])).toBeUndefined();
});
