// The Walk view's codebooks and curves, and what the two lessons on the walk say and show of them.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parseDataset } from "../../www/engine/dataset-json.ts";
import { Engine } from "../../www/engine/engine.ts";
import { partitionAt } from "../../www/engine/envelope.ts";
import { readAddress } from "../../www/state/address.ts";
import { fitted } from "../../www/state/settings/choices.ts";
import { modelOf } from "../../www/state/settings/lists.ts";
import { parseLesson } from "../../www/views/lessons/lesson.ts";
import { booksOf, meaningText, wordsWritten } from "../../www/views/walk/books.ts";
import { CODES, SEED } from "../../www/views/walk/codes.ts";
import { curveOf, rangeOf } from "../../www/views/walk/convergence.ts";
import { codebookRows } from "../../www/views/walk/export/table.ts";
import { gapText } from "../../www/views/walk/gap.ts";

const engine = new Engine();
await engine.start(new WebAssembly.Module(readFileSync("www/engine/wasm/engine_bg.wasm")));
const dataset = parseDataset(readFileSync("www/examples/four-shapes.json", "utf8"));
const { choices } = fitted(readAddress("example=four-shapes").choices, dataset, "label");
engine.load({ dataset, ...modelOf(choices) });
const walk = engine.walk(partitionAt(engine.sweep({}), 0).modules, SEED, 0, 120);
const names = {
  walk,
  scene: { graph: { names: dataset.ids }, model: engine.describe() },
  moduleName: (module) => `module ${"KCH"[module - 1]}`,
};
const [ONE, MODULES] = CODES;
const [first, second] = ["2-message.md", "3-modules.md"].map(
  (file) => parseLesson(file, readFileSync(`www/lessons/${file}`, "utf8")).steps,
);

/** The words of the walk up to where a view pauses it. */
const message = (code, { options }) =>
  walk.steps.slice(0, Number(options.steps)).flatMap((step) => wordsWritten(code, step, names));
const length = (code, view) => message(code, view).reduce((sum, { bits }) => sum + bits.length, 0);

test("a module's word stands beside its name, in a codebook that comes last", () => {
  const { title, words } = booksOf(MODULES.writes, names).at(-1);
  expect(title).toBe("Between modules");
  expect(words.map(({ meaning, bits }) => `${meaningText(meaning, names)} ${bits}`)).toEqual([
    "module K 01",
    "module C 00",
    "module H 1",
  ]);
});

test("modules of one name keep a codebook each", () => {
  expect(booksOf(["node"], { ...names, moduleName: () => "same" })).toHaveLength(3);
});

test("the table has every word of each code, with its leading zeros", () => {
  const [, ...rows] = codebookRows(CODES, names);
  const count = ({ id }) => rows.filter(([code]) => code === id).length;
  // 14 nodes; 3 exits and 3 modules; 3 + 1 + 2 labels.
  expect(CODES.map(count)).toEqual([14, 20, 26]);
  expect(rows).toContainEqual([
    "one",
    "All nodes",
    "node",
    "I",
    "0 0 0 0",
    4,
    expect.closeTo(15 / 192),
  ]);
});

test.each([0, 1, 5, 120])("after %i steps the chart holds every curve whole", (taken) => {
  const curves = CODES.map((code) =>
    curveOf(code, { walk, taken, recent: walk.steps.slice(0, taken) }),
  );
  const [low, high] = rangeOf(curves, [3.79]);
  expect(curves[0].at(-1)?.[0] ?? 0).toBe(taken);
  for (const bits of [3.79, ...curves.flat().map(([, bits]) => bits)]) {
    expect(bits).toBeGreaterThan(low);
    expect(bits).toBeLessThan(high);
  }
});

test("“A walk as a message” sums the weights that its picture writes, and counts the bits on screen", () => {
  const { sources, targets, weights } = dataset.networks[0];
  const sum = (name) => {
    const node = dataset.ids.indexOf(name);
    return weights.reduce(
      (all, weight, at) => all + weight * (sources[at] === node || targets[at] === node),
      0,
    );
  };
  const [a, b] = first[1].before.options.weights.split(",");
  expect(first[1].text).toContain(
    `of ${a}’s links add up to ${sum(a)}, and the weights of ${b}’s links to only ${sum(b)}`,
  );
  for (const { meaning, bits } of message(ONE, first[2].after).slice(0, 2)) {
    expect(first[2].answer).toMatch(
      new RegExp(` ${bits}[a-z:, ]*means ${meaningText(meaning, names)}`),
    );
  }
  const { before, text } = first[3];
  expect(text).toContain(`${length(ONE, before)} bits in ${before.options.steps} steps`);
});

test("“Modules shorten the message” quotes the words and lengths on screen", () => {
  const { answer, after } = second[0];
  expect(answer).toContain(
    `${length(MODULES, after)} bits. With one codebook, they take ${length(ONE, after)}`,
  );
  const sharing = walk.words.filter(
    ({ meaning, bits }) => meaning.kind === "node" && bits === "10",
  );
  const [x, y, z] = sharing.map(({ meaning }) => meaningText(meaning, names));
  expect(answer).toContain(`10 means ${x} in one module, and ${y} or ${z}`);
  const { from, to } = walk.steps[Number(second[1].before.options.steps)].step;
  expect(second[1].text).toContain(
    `on ${dataset.ids[from]}. Its next step goes to ${dataset.ids[to]}`,
  );
  expect(length(ONE, second[2].before) - length(MODULES, second[2].before)).toBe(1);
});

test("a part of the view comes no earlier than the text that introduces it", () => {
  const places = [...first, ...second.slice(0, 3)].flatMap((step) => [
    { said: step.text, ...step.before.options },
    { said: step.answer, ...step.after.options },
  ]);
  const shows =
    (part, code) =>
    ({ parts, codes }) =>
      parts.split(",").includes(part) && codes.includes(code);
  for (const [term, part, code] of [
    ["**flow**", "flow", "one"],
    ["**bits per step**", "lengths", "one"],
    ["**entropy**", "equation", "one"],
    ["**modules**", "message", "modules"],
    ["“exit”", "codebooks", "modules"],
    ["**inter**", "lengths", "modules"],
  ]) {
    const taught = places.findIndex(({ said }) => said.includes(term));
    expect(taught, term).toBeGreaterThan(-1);
    expect(places.findIndex(shows(part, code)), term).toBeGreaterThanOrEqual(taught);
  }
  // Words would tell the answers of the first two steps, and the remarks that of the fourth.
  for (const { before } of first.slice(0, 2))
    expect(before.options.parts).not.toMatch(/codebooks|message/);
  expect(places.filter(shows("remarks", ""))).toEqual([]);
});

test("the Walk says how far a long walk stays above the equation, and what the labels add", async () => {
  const club = new Engine();
  await club.start(new WebAssembly.Module(readFileSync("www/engine/wasm/engine_bg.wasm")));
  const karate = parseDataset(readFileSync("www/examples/karate.json", "utf8"));
  const asked = fitted(readAddress("example=karate").choices, karate, "club").choices;
  club.load({ dataset: karate, ...modelOf(asked) });
  const { modules, codelength } = partitionAt(club.sweep({}), 0);
  const { expected, steps } = club.walk(modules, SEED, 99_999, 1);
  expect(gapText(CODES[2], expected, { plain: 0, modular: codelength })).toMatch(
    /^With labels: 5\.27, which is 0\.70 more than 4\.57\. The words for labels cause about 0\.6\d/,
  );
  expect(CODES[2].of(steps[0].bits) / 100_000).toBeCloseTo(5.27, 1);
});
