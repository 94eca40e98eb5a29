import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { partition, score, shuffleTest, stability, suggest, sweep } from "../../www/api/index.ts";
import { runCommand } from "../command.ts";
import { FILES } from "./options/table.ts";

const links = [[1, 2], [1, 3], [2, 3], [3, 4], [4, 5], [4, 6], { source: 5, target: 6 }];
const nodes = [..."aabbbb"].map((team, at) => ({ id: at + 1, team }));
const network = { links, nodes };
const attributes = ["team"];
const modules = (result) => result.nodes.map((node) => node.module);

test("partition finds the two triangles, and then the odd node", async () => {
  const usual = await partition(network, { attributes });
  expect(usual.codelength.total).toBeCloseTo(2.813344424851, 9);
  expect(modules(usual)).toEqual([1, 1, 1, 2, 2, 2]);
  const pure = await partition(network, { attributes, eta: Infinity, tau: undefined });
  expect(pure.eta).toBe(Infinity);
  expect(modules(pure)).toEqual([2, 2, 3, 1, 1, 1]);
});

test("files give the same result as objects", async () => {
  const table = new TextEncoder().encode("id;team\n1;a\n2;a\n3;b\n4;b\n5;b\n6;b");
  const files = [
    { name: "nodes.csv", content: table },
    { name: "links.txt", content: "1 2\n1 3\n2 3\n3 4\n4 5\n4 6\n5 6" },
  ];
  const [a, b] = await Promise.all([files, network].map((each) => sweep(each, { attributes })));
  expect(a.segments).toEqual(b.segments);
  expect(a.segments.map((segment) => segment.modules)).toEqual([2, 3]);
  expect(a.segments[1].eta_to).toBeNull();
});

test("a node that the table lacks is missing a label, and one without links a module", async () => {
  const table = [...nodes.slice(1), { id: 7, team: "a" }];
  const result = await partition({ links, nodes: table }, { attributes, eta: Infinity });
  expect(result.nodes.at(-1)).toEqual({ id: "7", module: null });
  expect(result.notes.join()).toMatch(/missing/);
});

test("score takes a result's nodes, or a column", async () => {
  const found = await partition(network, { attributes, eta: 0.5 });
  const again = await score(network, { attributes, eta: 0.5, partition: found.nodes });
  expect(again.codelength).toEqual(found.codelength);
  const byTeam = await score(network, { attributes, partitionColumn: "team" });
  expect([byTeam.ami, byTeam.codelength.metadata]).toEqual([1, 0]);
});

test("markovTime and modules set the size", async () => {
  expect((await partition(network, { markovTime: 4 })).modules).toBe(1);
  const { settings, modules } = await partition(network, { modules: 1 });
  expect([settings.markov_time > 1, modules]).toEqual([true, 1]);
});

test("multilevel gives paths, which score takes back", async () => {
  const options = { attributes, markovTime: 0.1, multilevel: true };
  const found = await partition(network, options);
  expect([found.levels.length, found.modules]).toEqual([2, 6]);
  const again = await score(network, { ...options, partition: found.nodes });
  expect(again.codelength).toEqual(found.codelength);
  expect((await sweep(network, options)).infinity.paths).toEqual(
    found.nodes.map((node) => node.path),
  );
  const byColumns = await score(network, { multilevel: true, partitionColumn: ["team", "team"] });
  expect(byColumns.nodes[0].path).toEqual([2, 1]);
});

describe("unknown labels and numbers", () => {
  const ages = [20, 22, null, 50, 52, 57];
  const gaps = {
    links,
    nodes: ages.map((age, at) => ({ id: at + 1, age, team: age && +(age > 30) })),
  };

  test("an unknown label is guessed, and a missing one gets a note that names the option", async () => {
    const best = await partition(gaps, { attributes, missing: "unknown", guess: true });
    const guesses = best.nodes.map((node) => node.guess);
    expect(guesses.filter(Boolean)).toEqual([{ team: { value: "0", share: 1 } }]);
    expect(best.methods).toContain(best.settings.version);
    expect((await partition(gaps, { attributes })).notes.join()).toContain('`missing: "unknown"`');
  });

  test("numbers takes a name, or names with precisions", async () => {
    const run = (numbers) => partition(gaps, { attributes: ["age"], numbers });
    const usual = await run("age");
    expect(await run(usual.settings.numbers)).toEqual(usual);
    expect(await run(["age"])).toEqual(usual);
    expect(usual.attributes[0].explained).toBeGreaterThan(0.9);
    expect((await run([{ name: "age", precision: 2 }])).attributes[0].precision).toBe(2);
  });

  test("the note on many numbers names both options", async () => {
    const ids = [...Array(60).keys()];
    const chain = {
      links: ids.slice(1).map((id) => [id - 1, id]),
      nodes: ids.map((id) => ({ id, age: id % 20 })),
    };
    const notes = (await partition(chain, { attributes: ["age"], effort: "quick" })).notes.join();
    expect(notes).toContain('`numbers: ["age"]`');
    expect(notes).toContain("`bins` in `attributes`");
    expect(notes).not.toContain("--");
  });
});

describe("the command line gives the same", () => {
  const folder = mkdtempSync(join(tmpdir(), "etascope-package-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  const rows = [...Array(16).keys()].map((id) => `${id},${id >> 2},${id % 2},${id >> 3}`);
  const files = [
    { name: "advice.csv", content: FILES["advice.csv"] },
    { name: "nodes.csv", content: ["id,team,sex,floor", ...rows].join("\n") },
  ];
  for (const { name, content } of files) writeFileSync(join(folder, name), content);
  const command = (line) => JSON.parse(runCommand([...line.split(" "), folder, "--format=json"]));
  const withoutNotes = ({ notes, ...fields }) => fields;

  test("as suggest", async () => {
    expect(withoutNotes(await suggest(files, { attributes, seed: 3 }))).toEqual(
      withoutNotes(command("suggest --attribute team --seed 3")),
    );
  });

  test("as stability", async () => {
    const result = await stability(files, {
      attributes,
      eta: 0.5,
      resamples: 3,
      effort: undefined,
    });
    expect(withoutNotes(result)).toEqual(
      withoutNotes(command("stability --attribute team --eta 0.5 --resamples 3")),
    );
  });

  test("as shuffleTest", async () => {
    const options = { attributes: ["team", "sex"], within: "floor", shuffles: 3, effort: "quick" };
    const { tests } = await shuffleTest(files, options);
    const { shuffles } = command(
      "compare --attribute team --attribute sex --within floor --shuffles 3 --effort quick",
    );
    expect(tests.map(({ p, holm, shuffled_price }) => [p, holm, shuffled_price.low])).toEqual(
      shuffles.map(({ p, holm, shuffled_price_low }) => [p, holm, shuffled_price_low]),
    );
  });
});

describe("a bad call is rejected with its cause", () => {
  test.each([
    [() => partition(network, { attribute: "team" }), /no option "attribute"/],
    [() => partition(network, { attributes: ["age"] }), /attribute must be one of "team"/],
    [() => partition(network, { eta: -1 }), /eta must be a number that is at least 0/],
    [() => sweep(network, { flow: "up" }), /flow must be one of undirected/],
    [() => partition({ links: [[1, 2, Number.NaN]] }), /weight.*NaN/],
    [() => sweep(network, { markovTime: 0 }), /must be a number that is above 0, and not infinite/],
    [() => sweep(network, { markovTime: 2, modules: 3 }), /either modules or markovTime/],
    [() => sweep(network, { missing: "drop" }), /missing must be one of label, unknown/],
    [() => sweep(network, { attributes, numbers: "team" }), /number.*"a"/],
    [() => sweep(network, { numbers: { team: 2 } }), /{name, precision}, but is {"team":2}/],
    [() => sweep(network, { attributes, hide: 1 }), /hide must be/],
    [() => suggest(network), /attribute/],
    [() => stability(network, { resamples: 0 }), /resamples must be a whole number/],
    [() => partition("links.csv"), /the network must be/],
    [() => score(network, {}), /either partition or partitionColumn/],
    [() => score(network, { partition: [{ id: 1, module: 1 }] }), /no module for 5 nodes/],
  ])("%#", (call, cause) => expect(call()).rejects.toThrow(cause));
});

test("links with a layer or a time give states, which score takes back", async () => {
  const clique = (ids, rest) =>
    ids.flatMap((source, at) => ids.slice(at + 1).map((target) => ({ source, target, ...rest })));
  const layered = {
    links: [
      ...clique(["a", 'b "2"', "c", "d"], { layer: "work", time: new Date(2e12), weight: 3 }),
      ...clique(["d", "e", "f", "g"], { layer: "choir", time: new Date(2e12 + 36e5) }),
    ],
  };
  const best = await partition(layered, { layers: "all" });
  expect(best.states.filter(({ id }) => id === "d")).toMatchObject([
    { layer: "choir", module: 2 },
    { layer: "work", module: 1 },
  ]);
  expect(best.nodes[3].shares[0].share).toBeCloseTo(0.75, 12);
  const scored = await score(layered, { layers: ["choir", "work"], partition: best.states });
  expect(scored.states).toEqual(best.states);
  const sliced = await partition(layered, { slice: 3600 });
  expect(sliced.codelength.total).toBeCloseTo(best.codelength.total, 12);
  await expect(partition(network, { slice: "1h" })).rejects.toThrow("a column of times");
  await expect(score(layered, { partition: best.states })).rejects.toThrow("needs `layers`");
});
