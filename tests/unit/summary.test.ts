import { expect, test } from "vitest";
import { summary } from "../../www/views/explore/summary.ts";

const partition = { moduleCount: 2, pure: true, codelength: {} };

test.each([
  [{ files: "links.csv~1" }, ["side", "age"], "choose another attribute."],
  [{ files: "links.csv~1" }, ["side"], "open a table that gives the nodes other labels."],
  [{ files: "drawing/~1" }, ["side"], "paint some nodes with another label."],
])("where η is idle on %o with %j, the advice can be followed", (source, names, advice) => {
  const text = summary({
    choices: { source, attributes: [{ name: "side", weight: 1 }] },
    loaded: { dataset: { attributes: names.map((name) => ({ name })) } },
    model: { oneModule: { metadata: 1 }, nearlyUnique: [], attributes: [], numbers: [] },
    envelope: { segments: [{ etaFrom: 0, partition }] },
    eta: 0,
    finished: true,
  });
  expect(text.split(" To see η move nodes, ")).toEqual([
    expect.stringContaining("η changes nothing"),
    advice,
  ]);
});

test.each([
  [0.99, "This η hardly changes the modules"],
  [0.5, "label mixing is 0.50 bits lower, but inter\u00a0+\u00a0intra is 0.25 bits higher"],
])("where label mixing falls from 1 to %d, the sentence says %s", (metadata, words) => {
  const from = (etaFrom, codelength) => ({ etaFrom, partition: { moduleCount: 2, codelength } });
  const segments = [
    from(0, { inter: 1, intra: 2, metadata: 1 }),
    from(1, { inter: 1.25, intra: 2, metadata }),
  ];
  const text = summary({
    choices: { source: { files: "links.csv~1" }, attributes: [{ name: "side", weight: 1 }] },
    loaded: { dataset: { attributes: [{ name: "side" }] } },
    model: { oneModule: { metadata: 1 }, nearlyUnique: [], attributes: [], numbers: [] },
    envelope: { segments },
    eta: 2,
    finished: true,
  });
  expect(text).toContain(words);
});
