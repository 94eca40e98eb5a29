import { expect, test } from "vitest";
import { fitCamera } from "../../www/network/camera.ts";
import { adjacencyOf } from "../../www/network/layout/adjacency.ts";
import { arrange } from "../../www/network/layout/arrange.ts";
import { stillArrangement } from "../../www/network/layout/arrangement.ts";
import { boundsOf } from "../../www/network/layout/bounds.ts";
import { arrangeByModules } from "../../www/network/layout/byModules.ts";
import { Layout } from "../../www/network/layout/layout.ts";
import type { Graph } from "../../www/network/types.ts";
import { graphOf, ringOfCliques } from "./graphs.ts";

const adjacency = (graph: Graph) => adjacencyOf({ ...graph, nodeCount: graph.names.length });
const laidOut = (graph: Graph) => [...arrange(adjacency(graph))].at(-1)?.() ?? new Float32Array();

function nearest(positions: Float32Array, node: number) {
  let best = { other: -1, distance: Infinity };
  for (let other = 0; other < positions.length / 2; other++) {
    const dx = positions[2 * other] - positions[2 * node];
    const distance = Math.hypot(dx, positions[2 * other + 1] - positions[2 * node + 1]);
    if (other !== node && distance < best.distance) best = { other, distance };
  }
  return best;
}

test("a layout repeats exactly, and keeps cliques together", () => {
  const { graph, modules } = ringOfCliques(6, 6);
  const positions = laidOut(graph);
  expect(laidOut(graph)).toEqual(positions);
  expect(modules.map((_, node) => modules[nearest(positions, node).other])).toEqual(modules);
});

test("nodes without links line up close under the rest", () => {
  const positions = laidOut(ringOfCliques(6, 6, 3).graph);
  const [linked, loose] = [boundsOf(positions.slice(0, 72)), boundsOf(positions.slice(72))];
  expect(loose.height).toBe(0);
  expect(loose.y).toBeGreaterThan(linked.y + linked.height / 2);
  expect(boundsOf(positions).height).toBeLessThan(1.3 * linked.height);
});

const chain = (count: number, link: (node: number) => number[]) =>
  graphOf(
    count,
    Array.from({ length: count - 1 }, (_, node) => link(node)),
  );

test.each([
  ["one node with a self-loop", graphOf(1, [[0, 0]])],
  ["a pair", chain(2, () => [0, 1])],
  ["no links", graphOf(30, [])],
  ["a path", chain(20, (node) => [node, node + 1])],
  ["a star", chain(40, (node) => [0, node + 1])],
  ["zero weights", chain(5, (node) => [node, node + 1, 0])],
  ["extreme weights", chain(6, (node) => [node, node + 1, node % 2 ? 1e300 : 1e-300])],
])("every node is apart and in the picture: %s", (_, graph) => {
  const positions = laidOut(graph);
  const { x, y, kx, ky } = fitCamera(stillArrangement(positions, false), {
    width: 800,
    height: 500,
  });
  for (const node of graph.names.keys()) {
    expect(nearest(positions, node).distance).toBeGreaterThan(5);
    expect(Math.abs(x + kx * positions[2 * node] - 400)).toBeLessThan(400);
    expect(Math.abs(y + ky * positions[2 * node + 1] - 250)).toBeLessThan(250);
  }
});

test.each([1, 500])("a layout by %i modules gives each its own ground", (count) => {
  const { graph, modules } = ringOfCliques(count, 4);
  const positions = arrangeByModules(adjacency(graph), modules);
  const neighbours = [...modules.keys()].map((node) => nearest(positions, node));
  expect(neighbours.map(({ other }) => modules[other])).toEqual([...modules]);
  expect(Math.min(...neighbours.map(({ distance }) => distance))).toBeGreaterThan(0.5);
});

test("restored positions stay, move for every listener, and survive a bad restore", () => {
  const layout = new Layout(graphOf(2, []), [0, 0, 3, 4]);
  const heard: string[] = [];
  for (const name of ["left", "right"]) layout.subscribe((change) => heard.push(name, change));
  layout.start();
  layout.move(1, 5, 6);
  expect(heard).toEqual(["left", "dragged", "right", "dragged"]);
  expect(() => layout.restore([1, 2])).toThrow("Expected 4 coordinates, but found 2");
  expect(() => layout.restore([1, 2, Number.NaN, 4])).toThrow('"node 1"');
  expect(layout.positions).toEqual(Float32Array.of(0, 0, 5, 6));
});

test("in a phone's low picture, the nodes and their margin stay below the controls", () => {
  const still = stillArrangement(Float32Array.of(0, 0, 10, 100, 5, 50), false);
  const { y, ky } = fitCamera(still, { width: 390, height: 260, headroom: 38 });
  expect(y - (ky * still.margin) / 2).toBeGreaterThanOrEqual(38 - 1e-6);
});
