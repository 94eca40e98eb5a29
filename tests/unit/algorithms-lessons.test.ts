// What "How an algorithm finds them" and the sums of the modularity lesson claim.
import { greatest, least, range, sum } from "d3-array";
import { describe, expect, test } from "vitest";
import { lengthAt } from "../../www/engine/envelope.ts";
import { louvainSteps } from "../../www/engine/louvain-steps.ts";
import { partitionAfter } from "../../www/views/explore/algorithms/girvan-newman.ts";
import { replay } from "../../www/views/explore/algorithms/replay.ts";
import { LESSONS } from "../../www/views/lessons/library.ts";
import { addressOf } from "../../www/views/lessons/view-line.ts";
import { engine, open } from "./open-address.ts";

/** Opens a step's data, and gives the player's steps under its question and its answer. */
function openStep(id, title) {
  const step = LESSONS.find((lesson) => lesson.id === id).steps.find((it) => it.title === title);
  const [asked, shown] = [step.before, step.after].map(({ options }) =>
    Number(options["watch-step"] ?? 0),
  );
  const says = (text) => expect(`${step.text} ${step.answer}`).toContain(text);
  return { ...open(addressOf(step.before)), asked, shown, says };
}

const louvainOn = (model) => louvainSteps({ ...model, nodeCount: model.flow.length, seed: 1 });
const scored = (steps, at, nodeCount) =>
  engine.score(Uint32Array.from(replay(steps, nodeCount).at(at).modules));

/** The number of partitions of so many nodes, by Bell's triangle. */
function bell(nodes) {
  let row = [1n];
  for (const _ of range(nodes)) {
    const next = [row.at(-1)];
    for (const above of row) next.push(next.at(-1) + above);
    row = next;
  }
  return row[0];
}

describe("How an algorithm finds them:", { timeout: 300_000 }, () => {
  const step = (title) => openStep("algorithms", title);

  test("count the shortest paths", () => {
    const { names, says } = step("Count the shortest paths");
    says(`in ${bell(6)} ways`);
    says(`has ${String(bell(34)).length} digits`);
    const { links, removals } = engine.girvanNewman();
    const [[link, highest], [, next]] = removals[0].highest;
    expect(links[link].map((node) => names[node])).toEqual(["C", "D"]);
    says(`3 × 3 = ${highest}`);
    says(`at most ${next}.`);
  });

  test("remove the busiest link", () => {
    const { model, names, shown, says } = step("Remove the busiest link");
    const run = engine.girvanNewman();
    says(`${run.links.length} links`);
    expect([shown - 1, shown].map((at) => partitionAfter(run, at).moduleCount)).toEqual([1, 2]);
    says(`It takes ${shown} links`);
    const removed = run.removals.slice(0, shown).map(({ highest }) => highest[0][1]);
    expect(greatest(removed)).toBe(removed.at(-1));
    says(`betweenness of ${Math.round(removed.at(-1))}`);
    const [{ modules }, { labels }] = [partitionAfter(run, shown), model.attributes[0]];
    const astray = names.filter(
      (_, node) => (modules[node] === modules[0]) !== (labels[node] === labels[0]),
    );
    says(`apart from members ${astray.join(" and ")}.`);
  });

  test("where to stop", () => {
    const { asked, shown, says } = step("Where to stop");
    const run = engine.girvanNewman();
    says(`modularity is ${partitionAfter(run, asked).modularity.toFixed(3)}`);
    const peak = greatest(run.partitions, ({ modularity }) => modularity);
    expect(partitionAfter(run, shown)).toBe(peak);
    says(`The peak is ${peak.modularity.toFixed(3)}, with ${peak.moduleCount} modules`);
    says(`shortest at ${least(run.partitions, (cut) => lengthAt(cut, 0)).moduleCount} modules`);
  });

  test("move one node at a time", () => {
    const { model, names, asked, shown, says } = step("Move one node at a time");
    const steps = louvainOn(model);
    const [first, second] = [steps[asked].action, steps[shown].action];
    const move = ({ nodes, tried, chosen }) => [names[nodes[0]], names[tried[chosen].beside]];
    expect([asked, move(first), move(second)]).toEqual([1, ["B", "A"], ["C", "A"]]);
    const gain = (name) =>
      second.tried.find(({ beside }) => names[beside] === name).gain.toFixed(3);
    says(`joining them gains ${gain("A")}`);
    says(`joining D gains ${gain("D")}`);
  });

  test("move whole groups", () => {
    const { model, asked, says } = step("Move whole groups");
    const steps = louvainOn(model);
    const merge = steps.findIndex(({ action }) => action.kind === "merge");
    expect(merge).toBe(asked + 1);
    says(`after step ${merge}`);
    const [rest, end] = [asked, -1].map((at) => scored(steps, at, 34));
    says(`${rest.moduleCount} small modules, with a modularity of ${rest.modularity.toFixed(3)}`);
    says(`${end.moduleCount} modules and a modularity of ${end.modularity.toFixed(3)}`);
    const cuts = engine.girvanNewman().partitions.map(({ modularity }) => modularity);
    expect(end.modularity).toBeGreaterThan(Math.max(...cuts));
  });

  test("the same idea with bits", () => {
    const { at, asked } = step("The same idea with bits");
    const best = at(0);
    const steps = engine.recordDescent(0);
    const kinds = steps.map(({ action }) => action.kind);
    expect(steps[asked + 1].action).toMatchObject({ kind: "merge", whole_modules: false });
    expect(steps[asked].score).toBe(steps[kinds.indexOf("refinement") - 1].score);
    const { groups, modules } = replay(steps, 34)[asked];
    expect(new Set(groups).size).toBeGreaterThan(new Set(modules).size);
    expect(scored(steps, -1, 34).modules).toEqual(best.modules);
  });

  test("one descent is not enough", () => {
    const { at } = step("One descent is not enough");
    const best = lengthAt(at(2), 2);
    const steps = engine.recordDescent(2);
    expect(steps.at(-1).score).toBeGreaterThan(best + 0.005);
    expect(steps.at(-5).score).toBe(steps.at(-1).score);
  });
});

describe("Modularity and flow:", () => {
  const rowsOf = ({ modules }) =>
    engine.modularitySummands(modules).map(({ inside, out, into, by_chance }) => ({
      counts: [inside, out + into].map((share) => Math.round(7 * share)),
      inside,
      byChance: by_chance,
    }));

  test("add up modularity by hand", () => {
    const { at, number, says } = openStep("modularity", "Add up modularity by hand");
    const rows = rowsOf(at(0));
    expect(rows.map(({ counts }) => counts.join())).toEqual(["3,7", "3,7"]);
    const [{ inside, byChance }] = rows;
    says(`${inside.toFixed(3)} − ${byChance.toFixed(3)} = ${(inside - byChance).toFixed(3)}`);
    expect(number("modularity")).toBe(0.36);
  });

  test("score another partition", () => {
    const { model, says } = openStep("modularity", "Score another partition");
    const homes = engine.score(model.attributes[0].labels);
    const rows = rowsOf(homes);
    expect(rows.map(({ counts }) => counts.join())).toEqual(["4,10", "1,4"]);
    for (const { inside, byChance } of rows) says(`adds ${(inside - byChance).toFixed(3)}`);
    says(`the sum is ${homes.modularity.toFixed(3)}`);
    says(`about ${Math.round(7 * sum(rows, ({ byChance }) => byChance))} there`);
    expect(engine.score(new Uint32Array(6)).modularity).toBe(0);
  });

  test("the steps that had links before keep their numbers", () => {
    const { steps } = LESSONS.find(({ id }) => id === "modularity");
    expect(steps.slice(0, 4).map(({ title }) => title)).toEqual([
      "Count links, not bits",
      "Modularity misses small groups",
      "Weight is not flow",
      "Take the arrows away",
    ]);
  });
});
