import { expect, test } from "vitest";
import { colourModules, pathColours, shadeHierarchy } from "../../www/network/colouring.ts";
import { changedNodes } from "../../www/network/matching.ts";
import { moduleColour, NO_MODULE, PALETTE } from "../../www/network/palette.ts";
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

test("a module that merges and returns has its old colour, though another came between", () => {
  const graph = graphOf(8, []);
  const path = [
    [1, 1, 2, 2, 3, 3, 3, 3],
    [1, 1, 1, 1, 2, 2, 2, 2],
    [1, 1, 1, 1, 2, 2, 3, 3],
    [1, 1, 4, 4, 2, 2, 3, 3],
  ].map((modules) => Uint32Array.from(modules));
  const [first, last] = [0, 3].map((index) => pathColours(graph, undefined, path, index));
  expect(last[4]).toBe(first[2]);
  expect(new Set(last.slice(1)).size).toBe(4);
});

test("an anchored path takes its colours from another, and passes them on both ways", () => {
  const graph = graphOf(4, []);
  const from = { modules: Uint32Array.of(1, 1, 2, 2), colours: Uint8Array.of(0, 7, 11) };
  const path = [Uint32Array.of(1, 1, 1, 1), Uint32Array.of(2, 2, 1, 1), Uint32Array.of(1, 1, 2, 3)];
  const ofFirstNode = path.map(
    (modules, index) => pathColours(graph, undefined, path, index, { index: 1, from })[modules[0]],
  );
  expect(ofFirstNode).toEqual([11, 7, 7]);
});

test("modules inside a top module have shades of its colour", () => {
  const colours = shadeHierarchy(Uint8Array.of(0, 0, 0, 0, 5, 2), Uint32Array.of(0, 5, 5, 5, 0, 0));
  expect([...colours.slice(1)].map((slot) => slot % PALETTE.length)).toEqual([2, 2, 2, 5, 2]);
  expect(new Set([1, 2, 3].map((module) => moduleColour(colours, module))).size).toBe(3);
});
