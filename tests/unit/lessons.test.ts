// The engine fills in the lessons' {{numbers}}. These tests check what their words claim.
import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { parseDataset } from "../../www/engine/dataset-json.ts";
import { Engine } from "../../www/engine/engine.ts";
import { partitionAt, total } from "../../www/engine/envelope.ts";
import { readAddress } from "../../www/state/address.ts";
import { fitted } from "../../www/state/choices.ts";
import { EXAMPLES } from "../../www/state/examples.ts";
import { FAULTS, LESSONS } from "../../www/views/lessons/library.ts";
import { FIGURE, figureText } from "../../www/views/lessons/live-numbers.ts";
import { addressOf } from "../../www/views/lessons/view-line.ts";
import { SEED } from "../../www/views/walk/codes.ts";

const SLOW = { timeout: 300_000 };
const engine = new Engine();
const paths = new Map();

beforeAll(() =>
  engine.start(new WebAssembly.Module(readFileSync("www/engine/wasm/engine_bg.wasm"))),
);

/** Loads what the page would at this address. */
function open(address) {
  const { choices } = typeof address === "string" ? readAddress(address) : address;
  const { example, parameters } = choices.source;
  const { generator, attribute } = EXAMPLES.get(example);
  const dataset = generator
    ? engine.generate(generator.name, parameters).dataset
    : parseDataset(readFileSync(`www/examples/${example}.json`, "utf8"));
  const { choices: settings, complaints } = fitted(choices, dataset, attribute);
  expect(complaints).toEqual([]);
  engine.load({ dataset, settings });
  const key = JSON.stringify(settings);
  const envelope = () => paths.get(key) ?? paths.set(key, engine.sweep({})).get(key);
  const model = engine.describe();
  const at = (eta) => partitionAt(envelope(), eta);
  const figure = (text, eta = 0) => figureText(text, { model, envelope: envelope() }, eta);
  const names = dataset.names.length > 0 ? dataset.names : dataset.ids;
  const groups = (eta) => {
    const { modules } = at(eta);
    const members = (module) => names.filter((_, node) => modules[node] === module).join("");
    return [...new Set(modules)].map(members);
  };
  return { model, names, at, figure, groups, number: (text) => Number(figure(text)) };
}

test("every lesson file reads", () => {
  expect(FAULTS).toEqual([]);
  expect(LESSONS.length).toBeGreaterThanOrEqual(6);
});

test.each(LESSONS)("every number and node of $id exists in its data", SLOW, ({ steps }) => {
  for (const { text, question, answer, before, after } of steps) {
    for (const [prose, setting] of [
      [text + question, before],
      [answer, after],
    ]) {
      const { figure, names } = open(addressOf(setting));
      for (const [, each] of prose.matchAll(FIGURE)) expect(figure(each), each).toMatch(/^\d/);
      if (setting.options.node) expect(names).toContain(setting.options.node);
    }
  }
});

describe("the claims", SLOW, () => {
  test("of a walk as a message", () => {
    const { names, at, model } = open("example=four-shapes");
    const { words, expected, steps } = engine.walk(at(0).modules, SEED, 99_999, 1);
    expect(names).toHaveLength(14);
    expect(names.filter((_, node) => words[node].bits.length === 3)).toEqual(["K", "L"]);
    const entropy = total(model.oneModule, 0);
    for (const bits of [expected.plain, steps[0].bits.plain / 100_000]) {
      expect(bits).toBeGreaterThan(entropy);
      expect(bits).toBeLessThan(entropy + 0.1);
    }
  });

  test("of modules shorten the message", () => {
    const { at, number } = open("example=four-shapes");
    const { words, steps } = engine.walk(at(0).modules, SEED, 4, 1);
    const kinds = steps[0].words.map((word) => words[word].meaning.kind);
    expect(kinds).toEqual(["exit", "enter", "plain", "node", "label"]);
    expect(number("structure")).toBeLessThan(number("one-module") - 0.5);
    expect(engine.moves(at(0).modules, 0).moves.at(-1).structure).toBeGreaterThan(0);
  });

  test("of the focusing knob", () => {
    const { groups, at, number } = open("example=four-shapes");
    expect(groups(0.1)).toEqual(["ABCD", "EFGH", "IJKLMN"]);
    expect(groups(0.4)).toEqual(["ABCDE", "FGH", "IJKLMN"]);
    expect(groups(2)).toEqual(["ABCDE", "FGHI", "JKL", "MN"]);
    const { pays } = engine.moves(at(0.1).modules, 4).moves[0];
    expect(pays).toEqual({ when: "above", eta: expect.closeTo(number("breakpoint 1"), 2) });
    expect(open("example=karate").number("modules at inf")).toBe(3);
  });

  test("of the price of alignment", () => {
    const novel = open("example=les-miserables").number;
    expect(novel("ami gender at 5")).toBeGreaterThan(novel("ami gender at 0") + 0.1);
    expect(novel("ami gender at 5")).toBeLessThan(0.5);
    const price = (attribute) => {
      const { number } = open(`example=school&students=150&attribute=${attribute}`);
      return number("structure at inf") - number("structure at 0");
    };
    expect(price("sex")).toBeGreaterThan(3 * price("grade"));
    const random = open("example=planted&delta=0&noise=0.5").number;
    expect(random("modules at 0")).toBe(1);
    expect(random("ami label at 2")).toBeGreaterThan(0.95);
    expect(random("structure at 2")).toBeGreaterThan(random("one-module"));
  });

  test("of detectability", () => {
    expect(open("example=planted&delta=0.36&noise=0.05").number("ami group")).toBe(1);
    const faint = open("example=planted&delta=0.1&noise=0.05").number;
    expect(faint("modules at 0")).toBe(1);
    expect(faint("ami group at 1")).toBeGreaterThan(0.6);
    expect(faint("ami group at 1")).toBeLessThan(0.9);
    const noisy = open("example=planted&delta=0.36&noise=0.25").number;
    expect(noisy("ami group at 1")).toBeLessThan(noisy("ami group at 0") - 0.1);
    expect(noisy("ami label at 1")).toBeGreaterThan(noisy("ami label at 0"));
  });

  test("of the exercises in docs/teaching.md", () => {
    const manual = readFileSync("docs/teaching.md", "utf8").replace(/\s+/g, " ");
    const says = (text) => expect(manual).toContain(text);
    const { figure, at, names } = open("example=four-shapes");
    const { words, steps } = engine.walk(at(0).modules, SEED, 0, 6);
    const modular = (word) => ["node", "exit", "enter"].includes(word.meaning.kind);
    const written = steps.flatMap((step) => step.words.map((word) => words[word])).filter(modular);
    says(`\`${written.map(({ bits }) => bits).join("")}\``);
    says(steps.map(({ step }) => names[step.to]).join(", "));
    says(`${figure("structure")} bits against ${figure("one-module")}`);
    const [move] = engine.moves(at(0.4).modules, names.indexOf("I")).moves;
    const [added, saved] = [move.structure.toFixed(3), (-move.metadata).toFixed(3)];
    says(`${added} / ${saved}, so above η = ${move.pays.eta.toFixed(2)}`);
    const club = open("example=karate").figure;
    says(`from ${club("metadata at 0")} bits to ${club("metadata at inf")}`);
    says(`from ${club("ami club at 0")} to ${club("ami club at inf")}`);
    says(`from ${club("structure at 0")} bits to ${club("structure at inf")}`);
    const noisy = open("example=planted&delta=0.36&noise=0.25").figure;
    says(`${noisy("ami group at 0")} at η = 0 and ${noisy("ami group at 1")} at η = 1`);
  });
});
