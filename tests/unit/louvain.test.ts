import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { louvainGroups } from "../../www/engine/louvain.ts";

const { ids, networks } = JSON.parse(readFileSync("www/examples/grid.json", "utf8"));
const job = (seed, weight = 1) => ({
  ...networks[0],
  nodeCount: ids.length,
  weights: networks[0].sources.map(() => weight),
  seed,
});

test("the seed alone decides Louvain's partition, whatever the unit of weight", () => {
  expect(louvainGroups(job(1, 1e-20))).toEqual(louvainGroups(job(1)));
  expect(louvainGroups(job(2))).not.toEqual(louvainGroups(job(1)));
});
