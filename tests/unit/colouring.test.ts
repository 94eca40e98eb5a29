import { expect, test } from "vitest";
import { colourModules, pathColours } from "../../www/network/colouring.ts";
import { changedNodes } from "../../www/network/matching.ts";
import { moduleColour, NO_MODULE, PALETTE } from "../../www/network/palette.ts";
import { SHAPES, shapesOf } from "../../www/network/shapes.ts";
import { graphOf, ringOfCliques } from "./graphs.ts";

test("no colour repeats while the palette lasts", () => {
  const { graph, modules } = ringOfCliques(PALETTE.length, 3);
  const colours = colourModules(graph, undefined, modules);
  expect(new Set(colours.slice(1)).size).toBe(PALETTE.length);
  expect(moduleColour(colours, 0)).toBe(NO_MODULE);
});

test("linked modules differ in colour among thousands", () => {
  const { graph, modules } = ringOfCliques(2000, 3);
  const colours = colourModules(graph, undefined, modules).slice(1);
  expect(colours.filter((colour, at) => colour === colours.at(at - 1))).toHaveLength(0);
  expect(Math.max(...colours)).toBeLessThan(PALETTE.length);
});

test("when a module splits, the part with more flow keeps the colour", () => {
  const graph = graphOf(4, []);
  const flow = Float64Array.of(0.1, 0.1, 0.5, 0.3);
  const path = [Uint32Array.of(1, 1, 1, 2), Uint32Array.of(1, 1, 3, 2)];
  const [before, after] = [0, 1].map((index) => pathColours(graph, flow, path, index));
  expect([after[3], after[2]]).toEqual([before[1], before[2]]);
  expect([before[1], before[2]]).not.toContain(after[1]);
});

test.each([12, 5400, 6000])(
  "colours do not depend on the order of visits (%i cliques)",
  (cliques) => {
    const { graph, modules } = ringOfCliques(cliques, 4);
    const visit = (order: number[]) => {
      const path = [1, 2, 3, 4, 5, 6, 7].map((step) => modules.map((m) => Math.ceil(m / step)));
      return Object.fromEntries(order.map((at) => [at, pathColours(graph, undefined, path, at)]));
    };
    expect(visit([6, 2, 0, 4, 2])).toEqual(visit([0, 2, 4, 6]));
  },
);

test("only nodes that left their module count as changed", () => {
  const earlier = Uint32Array.of(1, 1, 1, 2, 2, 0);
  expect([...changedNodes(earlier, Uint32Array.of(2, 2, 2, 1, 1, 0))]).toEqual([]);
  expect([...changedNodes(earlier, Uint32Array.of(2, 2, 1, 1, 1, 0))]).toEqual([2]);
});

function labelled(count: number) {
  const values = Array.from({ length: count }, (_, label) => `label ${label}`);
  const labels = values.flatMap((_, label) => Array(label + 1).fill(label));
  return shapesOf({ name: "group", values, labels });
}

test("each label has its own shape while shapes last", () => {
  const { ofLabel, legend } = labelled(SHAPES.length);
  expect(new Set(ofLabel).size).toBe(SHAPES.length);
  expect(legend.map((entry) => entry.shape)).toEqual([...ofLabel]);
});

test("the rarest labels share a shape, and the legend says so", () => {
  const { ofLabel, legend } = labelled(SHAPES.length + 2);
  expect(legend.at(-1)?.values).toEqual(["label 2", "label 1", "label 0"]);
  expect(legend.at(-1)?.text).toContain("3 rarest");
  expect(ofLabel.filter((shape) => shape === legend.at(-1)?.shape)).toHaveLength(3);
});
