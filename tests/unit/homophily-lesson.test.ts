// The engine fills in the {{numbers}} of the lesson "Homophily". These tests check what its words claim.
import { expect, test } from "vitest";
import { partitionAt } from "../../www/engine/envelope.ts";
import { knownLabels, litLinks } from "../../www/views/explore/homophily/lit-links.ts";
import { engine } from "./open-address.ts";
import { bundledSteps } from "./own-lesson.ts";

const openStep = await bundledSteps("homophily");
const SLOW = { timeout: 120_000 };

/** What the step of this title shows. */
async function step(title) {
  const { model, envelope, eta, number, after } = await openStep(title);
  const [attribute] = model.attributes;
  return {
    ...model,
    attribute,
    number,
    matrix: engine.mixingMatrix(attribute, 12),
    modules: partitionAt(envelope, eta).modules,
    lit: litLinks(model, attribute, after.options.links ?? "", knownLabels(attribute)),
  };
}

test("the karate club has 67 of 78 links within a side", SLOW, async () => {
  const { matrix, lit, number } = await step("Count the links within a label");
  const [[first, between], [, second]] = matrix.observed;
  expect([[first, second].sort(), between, lit.length]).toEqual([[32, 35], 11, 67]);
  expect(number("same-label club")).toBe(67 / 78);
});

test("chance gives the novel almost its share of links within a gender", SLOW, async () => {
  const { matrix, attribute, number } = await step("Compare with chance");
  const [same, chance] = ["same-label gender", "by-chance gender"].map(number);
  expect(attribute.values).toEqual(["female", "male"]);
  expect(matrix.shares[1]).toBeGreaterThan(0.7);
  expect(matrix.shares[0] ** 2 + matrix.shares[1] ** 2).toBeCloseTo(chance, 12);
  expect(same - chance).toBeGreaterThan(0);
  expect(same - chance).toBeLessThan(chance - 0.5);
  expect(same - chance).toBeLessThan(0.1);
});

test("the club's assortativity is 0.72, and its top is a modularity", SLOW, async () => {
  const { attribute, number } = await step("Assortativity by hand");
  expect(number("assortativity club")).toBeCloseTo(0.72, 2);
  const excess = number("same-label club") - number("by-chance club");
  expect(engine.score(attribute.labels).modularity).toBeCloseTo(excess, 12);
});

test("sex is assortative inside modules that ignore it", SLOW, async () => {
  const { number, modules, sources, targets, attribute } = await step(
    "Homophily inside the modules",
  );
  expect(number("assortativity sex")).toBeGreaterThan(0.3);
  expect(number("assortativity grade")).toBeGreaterThan(number("assortativity sex"));
  expect(Math.abs(number("ami sex"))).toBeLessThan(0.03);
  expect(number("ami grade")).toBeGreaterThan(0.85);
  const inside = [...sources.keys()].filter((at) => modules[sources[at]] === modules[targets[at]]);
  const { labels } = attribute;
  const same = inside.filter((at) => labels[sources[at]] === labels[targets[at]]);
  expect(same.length / inside.length).toBeGreaterThan(0.65);
});

test("the workplaces tell the jobs, although no link stays within a job", SLOW, async () => {
  const { number, modules, attribute, lit } = await step("Modules without homophily");
  expect([number("same-label job"), lit.length]).toEqual([0, 9]);
  expect(number("assortativity job")).toBeLessThan(-0.1);
  expect(number("ami job")).toBeGreaterThan(0.45);
  const jobsIn = (module) =>
    new Set(attribute.labels.filter((_, at) => modules[at] === module)).size;
  expect([attribute.values.length, [...new Set(modules)].map(jobsIn)]).toEqual([6, [2, 2, 2]]);
});

test("η raises the AMI with labels that the links ignore", SLOW, async () => {
  const { number } = await step("η changes the AMI, but not the assortativity");
  expect(Math.abs(number("assortativity sex"))).toBeLessThan(0.05);
  expect(Math.abs(number("ami sex at 0"))).toBeLessThan(0.03);
  expect(number("ami sex")).toBeGreaterThan(0.2);
});

test("ages that all differ are correlated across links", SLOW, async () => {
  const { number, attribute } = await step("Homophily in numbers");
  expect(attribute.values).toHaveLength(attribute.labels.length);
  expect(attribute.values).toEqual(expect.arrayContaining(["19", "20", "70"]));
  expect(number("assortativity age")).toBeLessThan(0);
  expect(number("correlation age")).toBeGreaterThan(0.7);
});
