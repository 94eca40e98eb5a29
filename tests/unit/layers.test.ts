import { polygonArea } from "d3-polygon";
import { describe, expect, test } from "vitest";
import { sliceOf } from "../../www/network/draw/slices.ts";
import { SHAPES } from "../../www/network/shapes.ts";
import { oneLayer } from "../../www/network/states/one-layer.ts";
import { sharesOf } from "../../www/network/states/shares.ts";
import { gridArrangement } from "../../www/network/states/side-by-side.ts";
import { readAddress, writeAddress } from "../../www/state/address.ts";
import { closestModule, statsOf } from "../../www/state/modules/stats.ts";
import { bridgesOf } from "../../www/views/explore/layers/bridging-nodes.ts";
import { layerStreams } from "../../www/views/explore/layers/layer-streams.ts";
import { stateAt } from "./state.ts";

// A and B are in both layers, C only at work, and D has no link.
const NAMES = ["A", "B", "C", "D"];
const STATES = {
  names: ["lunch", "work"],
  nodes: Uint32Array.of(0, 0, 1, 1, 2, 3),
  layers: Uint32Array.of(0, 1, 0, 1, 1, 2),
  flow: Float64Array.of(0.1, 0.3, 0.1, 0.15, 0.35, 0),
  sources: Uint32Array.of(0, 1, 3),
  targets: Uint32Array.of(2, 4, 4),
  weights: Float64Array.of(1, 3, 2),
};
const OF_STATES = Uint32Array.of(2, 1, 2, 1, 1, 0);

describe("a partition of states", () => {
  test("gives each node its shares, and the bridges are ranked by them", () => {
    const shares = sharesOf(OF_STATES, STATES);
    expect([...shares.starts]).toEqual([0, 2, 4, 5, 5]);
    expect([...shares.modules]).toEqual([1, 2, 1, 2, 1]);
    expect([...shares.shares]).toEqual([0.75, 0.25, 0.6, 0.4, 1].map((it) => expect.closeTo(it)));
    expect(bridgesOf(shares)).toEqual([
      { node: 1, modules: [1, 2], outside: expect.closeTo(0.4) },
      { node: 0, modules: [1, 2], outside: expect.closeTo(0.25) },
    ]);
  });

  test("describes a module that is no node's main one", () => {
    const modules = Uint32Array.of(1, 1, 1, 0);
    const partition = { modules, states: OF_STATES, moduleCount: 2, parents: new Uint32Array() };
    const stats = statsOf(partition, Float64Array.of(0.4, 0.25, 0.35, 0), STATES);
    expect([1, 2].map((module) => [...stats.members(module)])).toEqual([
      [2, 0, 1],
      [0, 1],
    ]);
    expect([stats.size[2], stats.flow[2], stats.leader[2]]).toEqual([2, 0.2, 0]);
    expect(closestModule(stats, [0, 1]).module).toBe(2);
  });

  test("shows one layer on all the nodes", () => {
    const { graph, absent, modules, flow } = oneLayer(STATES, { names: NAMES }, 1, OF_STATES);
    expect(flow[0]).toBeCloseTo(0.3 / 0.8);
    expect([[...graph.sources], [...graph.targets], [...graph.weights]]).toEqual([
      [0, 1],
      [2, 2],
      [3, 2],
    ]);
    expect([[...absent], [...modules]]).toEqual([
      [0, 0, 0, 1],
      [1, 1, 1, 0],
    ]);
  });

  test("streams every node from layer to layer", () => {
    const { streams, counts } = layerStreams(OF_STATES, STATES, [0, 1]);
    expect(streams.map(({ from, to, nodes }) => [from, to, nodes])).toEqual([
      [2, 1, 2],
      [undefined, 1, 1],
      [undefined, undefined, 1],
    ]);
    expect(counts).toEqual([1, 1]);
  });
});

test("side by side, a node has the same place in every frame", () => {
  const { positions, backdrop } = gridArrangement(STATES, Float32Array.of(0, 0, 5, 9, 2, 3, 1, 1));
  const inFrame = (state: number) =>
    backdrop[STATES.layers[state]][0].map((corner, axis) => positions[2 * state + axis] - corner);
  for (const state of [0, 2]) {
    expect(inFrame(state + 1)).toEqual(inFrame(state).map((it) => expect.closeTo(it, 5)));
  }
  expect(positions[2]).toBeGreaterThan(backdrop[0][1][0]);
});

test.each(SHAPES.slice(1).map((outline) => [outline]))("slices fill shape %#", (outline) => {
  const angles = [0, 0.01, 0.25, 0.4, 0.97, 1].map((turn) => 2 * Math.PI * (turn - 0.25));
  const areas = angles.slice(1).map((to, at) => -polygonArea(sliceOf(outline, angles[at], to)));
  expect(Math.min(...areas)).toBeGreaterThan(0);
  expect(areas.reduce((a, b) => a + b)).toBeCloseTo(Math.abs(polygonArea(outline)), 9);
});

describe("the address", { timeout: 120_000 }, () => {
  const QUICK = "example=school-day&attribute=&effort=quick";

  test("keeps layers with commas in their names, and complains of a bad rate or limit", () => {
    const { choices } = readAddress("files=x&layers=a%252Cb,c&relax-rate=0&relax-limit=2&slice=1h");
    expect(choices).toMatchObject({
      layers: ["a,b", "c"],
      relax_rate: 0,
      relax_limit: 2,
      slice: "1h",
    });
    expect(readAddress(writeAddress({ choices, eta: 0, extras: {} })).choices).toEqual(choices);
    expect(readAddress("relax-rate=1.5&relax-limit=0.5").complaints).toEqual([
      'relax-rate must be a number from 0 to 1, but is "1.5".',
      'relax-limit must be a whole number that is at least 0, but is "0.5".',
    ]);
  });

  test("leaves out an unknown layer, and keeps the others in their order", async () => {
    const { scene, notices } = await stateAt(`#${QUICK}&layers=12:00,noon,09:00`);
    expect(scene.value.model.states.names).toEqual(["12:00", "09:00"]);
    expect(notices).toEqual([expect.stringMatching(/layers must be one of "09:00".*"noon"/)]);
  });

  test("takes one network in place of an example's own layers", async () => {
    const { layered, notices, bar, finished } = await stateAt(`#${QUICK}&network=12:00`);
    expect([layered.value, notices]).toEqual([false, []]);
    bar.visit(`#${QUICK}&network=12:00&layers=all`);
    await expect.poll(() => notices).toEqual([expect.stringContaining("cannot both be set")]);
    await finished();
  });

  test("keeps the layers and gives up teleport, margins and an own partition", async () => {
    const state = await stateAt(`#${QUICK}&flow=teleport&colour=margin&edit=1`);
    expect(state.notices).toEqual([expect.stringContaining("teleport")]);
    const { layered, colourBy, editing } = state;
    expect([layered.value, colourBy.value, editing.value]).toEqual([true, "module", false]);
  });

  test("gives every module a colour of its own, and opens each", async () => {
    const { partition, colours, openModule, openedModule } = await stateAt(`#${QUICK}`);
    expect(new Set(partition.value.modules).size).toBe(4);
    expect(new Set(colours.value.slice(1)).size).toBe(9);
    for (let module = 1; module <= 9; module++) {
      openModule(module);
      expect(openedModule.value).toBe(module);
    }
  });
});
