import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { parseDataset } from "../../www/engine/dataset-json.ts";
import { Engine } from "../../www/engine/engine.ts";
import { Reader } from "../../www/engine/reader.ts";
import { boundsOf } from "../../www/network/layout/bounds.ts";
import { differsInData, EMPTY, linksOf } from "../../www/state/drawing/drawn-network.ts";
import * as edit from "../../www/state/drawing/edits.ts";
import { choicesAfter } from "../../www/state/drawing/following-choices.ts";
import { fromDataset } from "../../www/state/drawing/from-dataset.ts";
import { ontoSheet } from "../../www/state/drawing/sheet.ts";
import { storedText } from "../../www/state/drawing/stored-text.ts";
import { toDataset } from "../../www/state/drawing/to-dataset.ts";

const [engine, reader] = [new Engine(), new Reader()];
const compiled = (name) => new WebAssembly.Module(readFileSync(`www/engine/wasm/${name}_bg.wasm`));
beforeAll(() => Promise.all([engine.start(compiled("engine")), reader.start(compiled("files"))]));

/** "0-1" runs both ways, "0>1" one way, and ":2" gives a weight. */
function withLinks(drawn, text) {
  return text.split(" ").reduce((now, word) => {
    const [, source, way, target, weight = 1] = /(\d)([->])(\d)(?::(.+))?/.exec(word);
    const link = { source: +source, target: +target, weight: +weight, oneWay: way === ">" };
    return edit.putLink(now, "links", link);
  }, drawn);
}
const linkText = (drawn) =>
  linksOf(drawn, "links")
    .map(
      (l) => `${l.source}${l.oneWay ? ">" : "-"}${l.target}${l.weight === 1 ? "" : `:${l.weight}`}`,
    )
    .join(" ");
const nodes = (count) =>
  Array.from({ length: count }).reduce((now, _, x) => edit.addNode(now, { x, y: 2 * x }), EMPTY);

describe("edits", () => {
  test("a new node takes a number that is no other's id or name, up to the limit", () => {
    const drawn = edit.nameNode(edit.removeNode(nodes(3), 0), 0, " 4 ");
    const grown = edit.addNode(drawn, { x: 0, y: 0 });
    expect(grown.nodes.map(({ id, name }) => `${id}:${name}`)).toEqual(["2:4", "3:3", "5:5"]);
    expect(edit.nameNode(grown, 0, " ").nodes[0].name).toBe("2");
    expect(() => edit.addNode(nodes(500), { x: 0, y: 0 })).toThrow("at most 500 nodes");
  });

  test("a removed node takes its links along, and the others keep their ends", () => {
    expect(linkText(edit.removeNode(withLinks(nodes(4), "0-1 1-2 3>2:5 0-3"), 1))).toBe(
      "2>1:5 0-2",
    );
  });

  test.each([
    ["0-1 1-0", "0-1"],
    ["0-1 1-0:3", "1-0:3"],
    ["0-1 1>0", "1>0"],
    ["0>1 1>0:2", "0>1 1>0:2"],
    ["0>1 1>0:2 0-1", "0-1"],
    ["1>1", "1-1"],
  ])("drawing %s leaves %s", (drawn, left) => {
    expect(linkText(withLinks(nodes(2), drawn))).toBe(left);
  });

  test("of two opposite links, only the one that is named goes", () => {
    const drawn = withLinks(nodes(3), "0>1 1>0 1-2");
    const without = (source, target) =>
      linkText(edit.removeLink(drawn, "links", { source, target }));
    expect([without(1, 0), without(2, 1)]).toEqual(["0>1 1-2", "0>1 1>0"]);
  });

  test("an edit that changes nothing is no step to undo, and a move needs no search", () => {
    const drawn = edit.paintNode(withLinks(nodes(2), "0-1"), 0, "label", "C");
    expect(edit.paintNode(drawn, 0, "label", "C")).toBe(drawn);
    expect(edit.moveNode(drawn, 1, { x: 1.01, y: 2 })).toBe(drawn);
    expect(withLinks(drawn, "1-0")).toBe(drawn);
    const edited = [
      edit.moveNode(drawn, 1, { x: 9, y: 9 }),
      edit.addLabel(drawn, "label", "D"),
      edit.nameNode(drawn, 1, "Bo"),
      edit.paintNode(drawn, 1, "label", "A"),
      edit.addLabel(drawn, "age", "7"),
    ];
    expect(edited.map((each) => differsInData(drawn, each))).toEqual([
      false,
      false,
      true,
      true,
      true,
    ]);
  });

  test("the first one-way link turns on directed flow, and the last turns it off", () => {
    const [plain, one, two] = ["0-1", "0>1", "0>1 1>2"].map((text) => withLinks(nodes(3), text));
    const flowAfter = (before, after, flow) => choicesAfter(before, after, { flow }).flow;
    expect(flowAfter(plain, one, "undirected")).toBe("directed");
    expect(flowAfter(one, plain, "directed")).toBe("undirected");
    expect(flowAfter(one, two, "undirected")).toBe("undirected");
    expect(flowAfter(plain, one, "teleport")).toBe("teleport");
  });
});

describe("as data", () => {
  const lengthOf = (dataset, settings) => {
    engine.load({ dataset, settings: { tau: 0.15, ...settings } });
    const { inter, intra, metadata } = engine.score(
      Uint32Array.from(dataset.ids, (_, n) => 1 + (n % 3)),
    ).codelength;
    return inter + intra + metadata;
  };

  test.each(
    ["les-miserables", "airports", "worm", "loops"].flatMap((name) =>
      ["undirected", "directed"].map((flow) => [name, flow]),
    ),
  )("a copy of %s has the same labels, and the same L under %s flow", (name, flow) => {
    const dataset = parseDataset(readFileSync(`www/examples/${name}.json`, "utf8"));
    const copy = toDataset(
      fromDataset(dataset, new Float32Array(2 * dataset.ids.length), { flow }),
    );
    const cells = ({ attributes }) =>
      attributes.map(({ name, values, labels }) => [name, ...Array.from(labels, (l) => values[l])]);
    expect(cells(copy)).toEqual(cells(dataset));
    const settings = { flow, attributes: dataset.attributes.map(({ name }) => ({ name })) };
    expect(lengthOf(copy, settings)).toBeCloseTo(lengthOf(dataset, settings), 10);
  });

  test("labels stand in the order that bins need", () => {
    const painted = ["10", "missing", "9.5", "-2", "9.25"].reduce(
      (now, label, node) => edit.paintNode(now, node, "label", label),
      nodes(5),
    );
    expect(toDataset(painted).attributes[0].values).toEqual(["-2", "9.25", "9.5", "10", "missing"]);
  });

  test.each(["0-1:2 1>2 2>1:3 3-3", "0-1 2-3", ""])(
    "stored with links %j, it reads back whole",
    (text) => {
      const bare = edit.nameNode(edit.paintNode(nodes(4), 1, "label", '<b> "x"'), 2, "Zoë");
      const drawn = text ? withLinks(bare, text) : bare;
      const bytes = new TextEncoder().encode(storedText("Mine", drawn));
      const { title, dataset, view } = reader.read([{ name: "the drawing", bytes }]);
      const back = fromDataset(dataset, view.positions, { flow: "undirected" });
      expect([title, linkText(back)]).toEqual(["Mine", text]);
      expect(toDataset(back)).toEqual(toDataset(drawn));
      expect(back.nodes.map(({ x, y }) => [x, y])).toEqual(drawn.nodes.map(({ x, y }) => [x, y]));
    },
  );
});

test("a copy is scaled onto the sheet, unless it is there already", () => {
  const onIt = [100, 100, 700, 350.5];
  expect(ontoSheet(Float32Array.from(onIt))).toEqual(onIt);
  const scaled = boundsOf(Float32Array.from(ontoSheet(Float32Array.of(-1, -1, 1, 1))));
  expect(scaled).toEqual({ x: 500, y: 300, width: 540, height: 540 });
  expect(ontoSheet(Float32Array.of(-5, -5))).toEqual([500, 300]);
});
