// The page's suggested η and stability: when they run, what they give, and how they are worded.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { effect } from "@preact/signals";
import { describe, expect, onTestFinished, test } from "vitest";
import { stabilityText, summedUp } from "../../www/controls/stability-words.ts";
import { headlineOf, reasonFor } from "../../www/controls/suggestion-words.ts";
import { Reader } from "../../www/engine/reader.ts";
import { checksText } from "../../www/export/methods.ts";
import { jointGroups } from "../../www/views/compare/joint-groups.ts";
import { runCommand } from "../command.ts";
import { loadExample, stateAt } from "./state.ts";

const SLOW = { timeout: 900_000 };

const reader = new Reader();
await reader.start(new WebAssembly.Module(readFileSync("www/engine/wasm/files_bg.wasm")));

/** Shows the value, as a view would, until there is one. */
async function shown(read) {
  onTestFinished(effect(() => void read()));
  await expect.poll(read, { interval: 10, timeout: 100_000 }).toBeTruthy();
  return read();
}

/** The command line's report on the karate club. */
function native(command, flags) {
  const folder = mkdtempSync(join(tmpdir(), "etascope-how-sure-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "karate.etascope.json");
  writeFileSync(file, reader.writeWorkspace(loadExample({ example: "karate" })));
  const options = `--attribute=club --format=json ${flags}`.split(" ");
  return JSON.parse(runCommand([command, file, ...options]));
}

describe.each([
  ["seed=7", "--seed=7"],
  ["flow=teleport&markov-time=0.8", "--flow=teleport --markov-time=0.8"],
  ["multilevel=1", "--multilevel"],
])("with %s", (address, flags) => {
  test("the page suggests what the command line does", SLOW, async () => {
    const { suggesting } = await stateAt(`example=karate&${address}`);
    const { eta, predicts, baseline, scores } = await shown(() => suggesting.value.result.value);
    expect(native("suggest", flags)).toMatchObject({ eta, predicts, baseline, scores });
  });

  test("the page has the command line's stability", SLOW, async () => {
    const { stability } = await stateAt(`example=karate&eta=0.5&${address}`);
    const found = await shown(() => stability.value);
    const expected = native("stability", `--eta=0.5 ${flags}`);
    expect(found.stability).toBe(expected.stability);
    expect([...found.nodes]).toEqual(expected.nodes.map((node) => node.stability));
  });
});

test("stability is never that of another η, and nothing is repeated in a drag", SLOW, async () => {
  const { stability, repeating, eta, dragging, partition } = await stateAt("example=karate");
  const first = await shown(() => stability.value);
  dragging.value = true;
  eta.value = 2;
  expect([stability.value, repeating.value]).toEqual([undefined, undefined]);
  dragging.value = false;
  const second = await shown(() => stability.value);
  expect(second.partition).toBe(partition.value);
  expect(second.stability).not.toBe(first.stability);
  eta.value = 0;
  expect(repeating.value.state.value).toBe("done");
});

test("once stopped, the repeats start at no other η until asked", SLOW, async () => {
  const { stability, repeating, eta } = await stateAt("example=karate");
  repeating.value.ask(false);
  eta.value = 1;
  expect(repeating.value.state.value).toBe("stopped");
  repeating.value.ask(true);
  expect((await shown(() => stability.value)).modules.length).toBeGreaterThan(1);
});

test("colour by stability does not wait for a path that was stopped", SLOW, async () => {
  const { stability, scene } = await stateAt("example=karate&colour=stability");
  const { explorer } = scene.value;
  explorer.pause(true);
  explorer.pathFinished.value = false;
  expect((await shown(() => stability.value)).nodes).toHaveLength(34);
});

describe("the line that sums up", () => {
  const passed = { p: 0.01, level: 0.05, saving: 0.2, rewired: { low: 0.1, high: 0.1 } };
  const of = (stability, ...modules) => ({ stability, modules: Float64Array.from(modules) });
  const [firm, shaky] = [of(0.9, 1, 0.75, 0.5, Number.NaN), of(0.45, 0.4, 0.5)];

  test.each([
    [passed, firm, false, "stronger than in random networks. 2 of 3 are stable."],
    [passed, shaky, true, "But the modules change if we remove a few links: none of 2"],
    [{ ...passed, p: 0.4 }, firm, true, "may be noise"],
    [undefined, shaky, true, "The modules change if we remove a few links"],
  ])("warns if either test fails (%#)", (test, stability, warns, words) => {
    const line = summedUp({ test, stability, eta: 0 });
    expect(line).toEqual({ warns, text: expect.stringContaining(words) });
    expect(line.text).not.toMatch(/%|high η/);
  });

  test("does not call modules stable beside the warning of noise", () => {
    const { text } = summedUp({ test: { ...passed, p: 0.4 }, stability: firm, eta: 2 });
    expect(text).not.toContain("stable");
  });

  test("says that a high η raises stability", () => {
    expect(summedUp({ test: passed, stability: firm, eta: 2 }).text).toContain("random labels");
  });
});

test("a stability just short of stable is not rounded up to it", () => {
  expect([0.7499, 0.75, 0.35, 1].map(stabilityText)).toEqual(["0.74", "0.75", "0.35", "1.00"]);
});

test("each answer names its own scores", () => {
  const scores = [0.5, 0.88, 0.9].map((score, eta) => ({ eta, score, error: 0.03 }));
  const suggestion = { eta: 1, predicts: true, baseline: 0.4, numbers: false, scores };
  expect(reasonFor(suggestion, "team")).toMatch(/η 1 guess 88%.*40%.*50% at η 0.*η 2 \(90%/);
  expect(headlineOf({ ...suggestion, eta: 0 })).toBe("Try 0. The links alone are enough.");
  const ofNumbers = { ...suggestion, eta: 0, predicts: false, numbers: true };
  expect(headlineOf(ofNumbers)).toBe("Try 0. Modules say little about these values.");
  expect(reasonFor(ofNumbers, "age")).not.toContain("label");
  expect(reasonFor(suggestion, "team")).not.toContain("No higher η was tried");
  expect(reasonFor({ ...suggestion, eta: 2 }, "team")).toContain("No higher η was tried");
  const worse = scores.map((each) => ({ ...each, score: each.score - 1 }));
  expect(reasonFor({ ...ofNumbers, scores: worse }, "age")).toContain("save none of");
  const against = (baseline) => reasonFor({ ...suggestion, predicts: false, baseline }, "team");
  expect(against(0.89)).toContain("not clearly better");
  expect(against(0.91)).toContain("no better");
  const methods = (eta) => checksText({ eta, attribute: "team", suggestion });
  expect(methods(3)).toMatch(/suggested η = 1,.*is at η = 3 instead/);
  expect(methods(1)).not.toContain("instead");
});

test("the methods paragraph says that links were merged", async () => {
  const { open } = await import("./open-address.ts");
  const { notes } = open("example=survey").model;
  expect(checksText({ eta: 0, notes })).toMatch(
    /^Before the search, we merged \d+ repeated[^.]*\.$/,
  );
  expect(checksText({ eta: 0, notes: open("example=karate").model.notes })).toBe("");
});

test("nodes share a group for the shuffles only if they are alike in every attribute", () => {
  const labellings = [Uint32Array.of(1, 1, 11, 1), Uint32Array.of(11, 0, 1, 11)];
  expect([...jointGroups(labellings)]).toEqual([0, 1, 2, 0]);
  expect(jointGroups([])).toBeUndefined();
});
