import { polygonContains } from "d3-polygon";
import { expect, test } from "vitest";
import { regionsOf } from "../../www/network/draw/moduleRegions.ts";

/** The rings of module 1, whose nodes stand in a wide circle around one more node. */
function ringsAround(middleModule: number) {
  const circle = Array.from({ length: 40 }, (_, at) =>
    [Math.cos, Math.sin].map((part) => 6 * part((at * Math.PI) / 20)),
  );
  const modules = Uint32Array.of(...circle.map(() => 1), middleModule);
  const none = new Uint32Array();
  const graph = { names: [], sources: none, targets: none, weights: new Float64Array() };
  const work = regionsOf(graph, modules, Float32Array.of(...circle.flat(), 0, 0), 1);
  for (;;) {
    const step = work.next();
    if (step.done) return step.value[0].rings;
  }
}

test("an outline has a hole only around a node of another module", () => {
  expect(ringsAround(1)).toHaveLength(1);
  expect(ringsAround(2).filter((ring) => polygonContains(ring, [0, 0]))).toHaveLength(2);
});
