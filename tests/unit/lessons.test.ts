// The engine fills in the lessons' {{numbers}}. These tests check what their words claim.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { outcomeOf } from "../../www/controls/rewiring-words.ts";
import { total } from "../../www/engine/envelope.ts";
import { louvainGroups } from "../../www/engine/louvain.ts";
import { partsOf } from "../../www/views/lessons/course.ts";
import { FAULTS, LESSONS } from "../../www/views/lessons/library.ts";
import { FIGURE } from "../../www/views/lessons/live-numbers.ts";
import { addressOf } from "../../www/views/lessons/view-line.ts";
import { SEED } from "../../www/views/walk/codes.ts";
import { engine, open, reader } from "./open-address.ts";

const SLOW = { timeout: 300_000 };

const structure = ({ codelength }) => total(codelength, 0);

/** Checks that a file has this text, wherever its lines break. */
function saysIn(file) {
  const whole = readFileSync(file, "utf8").replace(/\s+/g, " ");
  return (text) => expect(whole).toContain(text);
}

/** The best found at η 0, and Louvain's partition. */
function bothMethods(address) {
  const { at, model } = open(`${address}&attribute=`);
  return [at(0), engine.score(louvainGroups({ ...model, nodeCount: model.flow.length, seed: 1 }))];
}

/** The page's first verdict, after 19 rewirings. */
function againstRewirings(address) {
  open(address);
  return engine.rewiringTest(Array.from({ length: 20 }, (_, at) => engine.saving(undefined, at)));
}

test("every lesson file reads", () => {
  expect(FAULTS).toEqual([]);
  expect(LESSONS.length).toBeGreaterThanOrEqual(10);
});

test("the course has every lesson once, in parts that have titles", () => {
  const parts = partsOf(LESSONS);
  expect(parts.flatMap(({ lessons }) => lessons)).toEqual(LESSONS);
  expect(parts.map(({ title, start }) => title && start)).toEqual([1, 6, 8, 12, 15, 17]);
  const own = { ...LESSONS[0], id: "club" };
  const [first, second] = partsOf([own, LESSONS[0], own]);
  expect([first.title, second.start, second.lessons.length]).toEqual([undefined, 2, 2]);
});

test("the class plans fill their time, and give each lesson its number in the list", () => {
  const plans = readFileSync("docs/teaching.md", "utf8");
  const times = [...plans.matchAll(/^\| (\d+)–(\d+) \|/gm)].map(([, from, to]) => [+from, +to]);
  const ends = times.filter(([, to], at) => to !== times[at + 1]?.[0]).map(([, to]) => to);
  expect(ends).toEqual([50, 100, 100]);
  const named = [...plans.matchAll(/Lesson (\d+), \*(.+?)\*/g)];
  for (const [, number, title] of named) expect(LESSONS[+number - 1].title).toBe(title);
  expect(new Set(named.map(([, number]) => number)).size).toBe(LESSONS.length);
});

// A lesson that carries networks has a test of its own, which checks its numbers.
const PREDICTED = LESSONS.filter(
  ({ networks, steps }) => networks.length === 0 && !steps.some((step) => step.task),
);

test.each(PREDICTED)("every number and node of $id exists in its data", SLOW, ({ steps }) => {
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

  test("of entropy by hand", () => {
    const says = saysIn("www/lessons/4-entropy.md");
    const { model, at, groups, summands, number } = open("example=two-triangles");
    expect([...model.flow]).toEqual(
      [2, 2, 3, 3, 2, 2].map((ends) => expect.closeTo(ends / 14, 12)),
    );
    expect([groups(1), groups(2)]).toEqual([
      ["ABC", "DEF"],
      ["AB", "C", "DEF"],
    ]);
    const [a] = summands(engine.score(new Uint32Array(6)), [1]).intra[0].words;
    says(`${a.length.toFixed(3)}, and 2/14 of that is ${(a.share * a.length).toFixed(3)}`);
    const { intra, metadata } = summands(at(1), [at(1).modules[0]]);
    const [left, mixed] = [intra, metadata].map((books) => books.find(({ words }) => words.length));
    says(`8/14 × ${left.entropy.toFixed(3)} = ${left.bits.toFixed(3)}`);
    says(`7/14 × ${mixed.entropy.toFixed(3)} + 0`);
    expect(number("structure at 1")).toBeLessThan(number("one-module"));
    const falls = (term) => at(2).codelength[term] < at(1).codelength[term];
    expect(["inter", "intra", "metadata"].filter(falls)).toEqual(["metadata"]);
    expect(total(at(2).codelength, 1) - total(at(1).codelength, 1)).toBeCloseTo(0.01, 2);
  });

  test("of labels and η", () => {
    const { groups, at, number } = open("example=four-shapes");
    expect(groups(0.1)).toEqual(["ABCD", "EFGH", "IJKLMN"]);
    expect(groups(0.4)).toEqual(["ABCDE", "FGH", "IJKLMN"]);
    expect(groups(2)).toEqual(["ABCDE", "FGHI", "JKL", "MN"]);
    const { pays, ...move } = engine.moves(at(0.1).modules, 4).moves[0];
    const says = saysIn("www/lessons/5-metadata.md");
    says(`${move.structure.toFixed(3)} / ${(-move.metadata).toFixed(3)}`);
    says(`[x] About ${pays.eta.toFixed(2)}`);
    expect(pays).toEqual({ when: "above", eta: expect.closeTo(number("breakpoint 1"), 2) });
    expect(open("example=karate").number("modules at inf")).toBe(3);
  });

  test("of the price of agreement", () => {
    const { number: novel, envelope } = open("example=les-miserables");
    const paid = envelope().segments.map(({ partition }) => structure(partition));
    expect(paid.length).toBeGreaterThan(5);
    expect(paid.slice(1).filter((bits, before) => bits <= paid[before])).toEqual([]);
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
    const alone = (delta) => open(`example=planted&delta=${delta}&noise=0.05&attribute=`).number;
    expect(alone(0.36)("ami group")).toBe(1);
    expect(alone(0.1)("modules")).toBe(1);
    const faint = open("example=planted&delta=0.1&noise=0.05").number;
    expect(faint("modules at 0")).toBe(1);
    expect(faint("ami group at 1")).toBeGreaterThan(0.6);
    expect(faint("ami group at 1")).toBeLessThan(0.9);
    expect(faint("structure at 1")).toBeGreaterThan(faint("one-module"));
    const noisy = open("example=planted&delta=0.36&noise=0.25").number;
    expect(noisy("ami group at 1")).toBeLessThan(noisy("ami group at 0") - 0.1);
    expect(noisy("ami label at 1")).toBeGreaterThan(noisy("ami label at 0"));
  });

  test("of modularity and flow", () => {
    const [club, louvain] = bothMethods("example=karate");
    expect(structure(club)).toBeLessThan(structure(louvain) - 0.01);
    expect(club.modularity).toBeLessThan(louvain.modularity - 0.01);
    const [cliques, pairs] = bothMethods("example=cliques");
    expect([cliques.moduleCount, pairs.moduleCount]).toEqual([20, 10]);
    expect(pairs.modularity).toBeGreaterThan(cliques.modularity);
    const loopsKept = ({ modules }) =>
      modules.every((it, node) => it === modules[node - (node % 6)]);
    const loops = bothMethods("example=loops");
    expect([loops[0].moduleCount, ...loops.map(loopsKept)]).toEqual([5, true, false]);
    const twoWay = bothMethods("example=loops&flow=undirected");
    expect(twoWay[0].modules).toEqual(twoWay[1].modules);
    expect(twoWay[0].modules).toEqual(engine.score(loops[1].modules).modules);
  });

  test("of modules in noise", () => {
    const random = "example=planted&nodes=100&density=0.03&delta=0&attribute=";
    expect(open(random).number("modules")).toBeGreaterThan(10);
    const others = ["les-miserables", "grid"].map((name) => `example=${name}&attribute=`);
    const [noise, novel, grid] = [random, ...others].map(againstRewirings);
    expect([noise, novel, grid].map(outcomeOf)).toEqual(["noise", "structure", "structure"]);
    expect(noise.saving).toBeGreaterThan(noise.rewired.low);
    expect(novel.saving).toBeLessThan(noise.saving);
    expect(novel.rewired.high).toBeLessThan(0.6 * noise.rewired.low);
  });

  test("of module size", () => {
    const sized = (example, size) =>
      open(`example=${example}&attribute=&markov-time=${size}`).at(0);
    const [patches, larger] = [1, 4].map((size) => sized("counties", size).moduleCount);
    expect(patches).toBeGreaterThan(2 * 49);
    expect(larger).toBeLessThan(patches / 3);
    const [usual, halved] = [1, 0.5].map((size) => sized("cliques", size));
    expect([halved.moduleCount, halved.modules]).toEqual([20, usual.modules]);
    expect(structure(halved)).toBeLessThan(structure(usual));
    const { number } = open("example=counties&attribute=state&markov-time=8");
    expect(number("metadata at 2")).toBeLessThan(number("metadata at 0") / 2);
    expect(number("ami state at 2")).toBeGreaterThan(number("ami state at 0") + 0.2);
  });

  test("of the class survey", () => {
    const { dataset, model, number } = open("example=survey");
    const sheet = { name: "survey.csv", bytes: readFileSync("www/examples/survey.csv") };
    const read = reader.read([sheet]).dataset;
    expect(read).toMatchObject({ ids: dataset.ids, attributes: dataset.attributes });
    expect(dataset.networks[0].sources).toHaveLength(72);
    expect(model.sources.length).toBeLessThan(72);
    const price = (of) => of("structure at inf") - of("structure at 0");
    const subject = price(number);
    expect(number("ami Subject")).toBeGreaterThan(number("ami Home") + 0.3);
    expect(number("ami Subject at inf")).toBeGreaterThan(number("ami Subject"));
    expect(price(open("example=survey&attribute=Home").number)).toBeGreaterThan(2 * subject);
    expect(outcomeOf(againstRewirings("example=survey"))).toBe("structure");
    engine.load({ dataset: read, settings: { attributes: [] } });
    expect(engine.describe()).toMatchObject({ sources: model.sources, targets: model.targets });
  });

  test("of the exercises in docs/teaching.md", () => {
    const says = saysIn("docs/teaching.md");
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
    const triangles = open("example=two-triangles");
    says(`intra is ${triangles.model.oneModule.intra.toFixed(3)}`);
    const alone = triangles.at(2).codelength;
    says(`inter is ${alone.inter.toFixed(3)} and intra ${alone.intra.toFixed(3)}`);
    says(`label mixing is ${triangles.model.oneModule.metadata.toFixed(3)}`);
    says(`both have ${open("example=cliques&attribute=&markov-time=2").figure("modules")} modules`);
    const noisy = open("example=planted&delta=0.36&noise=0.25").figure;
    says(`${noisy("ami group at 0")} at η = 0 and ${noisy("ami group at 1")} at η = 1`);
  });
});
