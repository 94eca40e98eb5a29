import { readFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { etaWithin } from "../../www/controls/eta-scale.ts";
import { parseDataset } from "../../www/engine/dataset-json.ts";
import { Engine } from "../../www/engine/engine.ts";
import { EXAMPLES } from "../../www/state/examples.ts";

const engine = new Engine();

beforeAll(() =>
  engine.start(new WebAssembly.Module(readFileSync("www/engine/wasm/engine_bg.wasm"))),
);

// The counties form a lattice, with more partitions of nearly one length than any search tells apart.
const REPEATABLE = [...EXAMPLES].filter(([name]) => name !== "counties");

// So that a link shows everyone the same picture, wherever they have dragged before.
test.each(REPEATABLE)("on %s, dragging finds nothing that the path lacks", (name, example) => {
  const dataset = example.generator
    ? engine.generate(example.generator.name, {}).dataset
    : parseDataset(readFileSync(`www/examples/${name}.json`, "utf8"));
  engine.load({
    dataset,
    settings: { attributes: [{ name: example.attribute }] },
    scale: { markovTime: example.markovTime },
  });
  const { segments } = engine.sweep({});
  const found = [];
  for (const eta of [...segments.flatMap((each) => [each.etaFrom, etaWithin(each)]), Infinity]) {
    for (let finished = false; !finished; ) {
      const slice = engine.improve(eta);
      if (slice.update?.fresh.length) found.push(eta);
      finished = slice.finished;
    }
  }
  expect(found).toEqual([]);
});
