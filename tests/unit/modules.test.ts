import { describe, expect, test } from "vitest";
import { csv } from "../../www/export/csv.ts";
import { statsOf } from "../../www/state/modules/stats.ts";
import { type GivenName, titlesOf } from "../../www/state/modules/titles.ts";
import { changeSentence } from "../../www/views/explore/changes/change-sentence.ts";
import { arranger } from "../../www/views/explore/modules/arrangement.ts";
import { labelSharing } from "../../www/views/explore/modules/label-sharing.ts";
import { moduleLinks } from "../../www/views/explore/modules/module-links.ts";
import { searchSize } from "../../www/views/explore/modules/size-search.ts";
import { attributeColumn, nameColumn, tableRows } from "../../www/views/explore/nodes/columns.ts";

const NAMES = ["Ann", "Bo", "Cy", "Di", "Ed", "Flo", "Gus", "Hal", "Ida", "Jo"];
const NUMBERS = NAMES.map((_, node) => String(node));
/** Falling, so that a module's first node leads it. */
const FLOW = Float64Array.from(NAMES.keys(), (node) => (20 - node) / 155);
const digits = (text: string) => Uint32Array.from(text, Number);
const LAND = { name: "land", values: ["Land 1", "Land 10", "7"], labels: digits("0001111222") };

interface Extra {
  nodeNames?: string[];
  given?: GivenName[];
  parents?: string;
}

/** A digit for each node's module. */
function described(text: string, { nodeNames = NAMES, given = [], parents = "" }: Extra = {}) {
  const modules = digits(text);
  const partition = { modules, moduleCount: Math.max(...modules), parents: digits(parents) };
  const stats = statsOf(partition, FLOW);
  return { ...stats, ...titlesOf(stats, { nodeNames, attribute: LAND, given }) };
}

describe("the sentence on a change", () => {
  test.each([
    ["1111111222", "1111333222", "Ed and 2 others leave Ann’s module"],
    ["1111333222", "1111111222", "Ed’s module (3 nodes) merges into Ann’s module"],
    ["1111111222", "1111112222", "Gus moves from Ann’s module to Hal’s module"],
    ["1111111111", "1111112233", "Gus and 3 others leave Ann’s module for 2 new modules"],
    ["1111112233", "1111111111", "Gus’s module and 1 other module merge into Ann’s module"],
    ["1111111112", "1111111111", "Jo joins Ann’s module"],
    ["1111122222", "1111332222", "Ed and Flo form a module"],
    ["1111111123", "1111222222", "Ed and 4 others form a module, mostly from Ann’s module"],
    // The leader goes, so neither module may be called after her.
    ["1111122222", "2111122222", "Ann moves from Bo’s module to Flo’s module"],
    ["1111122222", "1111322224", "Ed leaves Ann’s module, while Jo leaves Flo’s module"],
    ["1111222333", "1114225336", "Di leaves Ann’s module. 2 more nodes also change module"],
    ["1111122220", "2222211110", undefined],
  ])("%s to %s", (before, after, sentence) => {
    expect(changeSentence(described(before), described(after), NAMES)).toBe(sentence);
  });

  test("calls numbered nodes nodes, and their modules after them", () => {
    const [before, after] = ["1112222333", "1112221333"].map((it) =>
      described(it, { nodeNames: NUMBERS }),
    );
    expect(changeSentence(before, after, NUMBERS)).toBe(
      "node 6 moves from node 3’s module to node 0’s module",
    );
  });
});

describe("titles", () => {
  test("a numbered leader comes first, and a label only if most nodes have it", () => {
    const { title } = described("1122233344", { nodeNames: NUMBERS });
    expect([1, 2, 4].map(title)).toEqual([
      "around 0 (Land 1)",
      "around 2 (mostly Land 10)",
      "around 8 (land 7)",
    ]);
    expect(described("1111111111", { nodeNames: NUMBERS }).title(1)).toBe("around 0");
  });

  const given = [
    { name: "Left", nodes: [0, 1, 2, 3] },
    { name: "Right", nodes: [7, 8, 9] },
  ];
  test.each([
    ["1111222333", ["Left", "Ed", "Right"]],
    ["2111222333", ["Left", "Ann", "Right"]],
    ["1111222111", ["Left + Right", "Ed"]],
    ["2221111111", ["Right + others", "Left"]],
  ])("names follow their nodes into %s", (modules, titles) => {
    const { title } = described(modules, { given });
    expect(titles.map((_, at) => title(at + 1))).toEqual(titles);
  });

  test("in a hierarchy a name goes to the level that fits", () => {
    const { title, children, members } = described("1122333444", { given, parents: "055000" });
    expect(children(0).map(title)).toEqual(["Left", "Ed", "Right"]);
    expect(children(5).map(title)).toEqual(["Ann", "Cy"]);
    expect([...members(5)]).toEqual([0, 1, 2, 3]);
  });
});

test("links count for the largest module that does not hold this one", () => {
  const graph = {
    names: NAMES,
    sources: digits("00249"),
    targets: digits("12471"),
    weights: Float64Array.of(1, 2, 4, 8, 16),
  };
  const tree = described("1122333444", { parents: "055000" });
  const ties = (module: number) =>
    moduleLinks(tree, graph, module).outside.map((tie) => [tie.module, tie.weight]);
  expect(ties(1)).toEqual([
    [4, 16],
    [2, 2],
  ]);
  expect(ties(3)).toEqual([
    [4, 8],
    [5, 4],
  ]);
  expect(moduleLinks(tree, graph, 5)).toMatchObject({ inside: { links: 2, weight: 3 }, total: 23 });
});

test("a label's company is the mean mix of its nodes' modules", () => {
  const [{ nodes, company, modules }] = labelSharing(described("1111222333"), LAND, [1]);
  expect(nodes).toBe(4);
  expect(company).toEqual([
    [1, 13 / 16],
    [0, 3 / 16],
  ]);
  expect(modules).toEqual([
    [2, 3],
    [1, 1],
  ]);
});

test("modules are filtered by node or whole label, and sorted", () => {
  const arranged = (order: "flow" | "size" | "name" | "mixed", query = "") =>
    arranger(described("1123333344"), { order, query }, NAMES, LAND)([1, 2, 3, 4]);
  expect(arranged("flow", "land 1")).toEqual([1, 2]);
  expect(arranged("flow", "GU")).toEqual([3]);
  expect(arranged("size")).toEqual([3, 1, 4, 2]);
  expect(arranged("mixed")[0]).toBe(3);
});

test("rows sort by value and stably, and pass every filter", () => {
  const age = { name: "age", values: ["-2", "10", "9.5", "missing"], labels: digits("13021") };
  const columns = [nameColumn(["n10", "N9", "é", "f", "n1"]), attributeColumn(age)];
  const rows = (view: object) => [...tableRows(digits("01234"), columns, { filters: {}, ...view })];
  expect(rows({ sortBy: "node" })).toEqual([2, 3, 4, 1, 0]);
  expect(rows({ sortBy: "attribute age" })).toEqual([2, 3, 0, 4, 1]);
  expect(rows({ sortBy: "attribute age", reversed: true })).toEqual([1, 0, 4, 3, 2]);
  expect(rows({ filters: { node: "n", "attribute age": "10" } })).toEqual([0, 4]);
});

test("a table's text stays text", () => {
  const text = new TextDecoder().decode(csv([["=1+1", "'@a", "-3.5", 'a,"b"', Infinity]]));
  expect(text).toBe(`'=1+1,''@a,-3.5,"a,""b""",inf\n`);
});

test.each([
  { from: 2, counts: { 2: 12 }, eta: 2, isNear: true },
  { from: Infinity, counts: { Infinity: 60, 0: 9 }, eta: 0, isNear: true },
  { from: 0, counts: { 0: 1, 1: 7 }, eta: 1, isNear: true },
  { from: 3, counts: { 3: 60, 0: 50 }, eta: 3, isNear: false },
])(
  "ten modules are sought at another η only if $from has none",
  async ({ from, counts, ...fit }) => {
    const pieces = 100;
    const found = await searchSize(from, pieces, async (wanted, eta) => {
      expect(wanted).toBe(110);
      return { markovTime: 4, mainModules: counts[eta] + pieces };
    });
    expect(found).toMatchObject(fit);
  },
);
