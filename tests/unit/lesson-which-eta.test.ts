// What the words of the lesson "Which η?" claim, checked on each step's own data.
import { range } from "d3-array";
import { describe, expect, test } from "vitest";
import { outcomeOf } from "../../www/controls/rewiring-words.ts";
import { answerOf } from "../../www/controls/suggestion-words.ts";
import { total } from "../../www/engine/envelope.ts";
import { STABLE } from "../../www/network/palette.ts";
import { RESAMPLES } from "../../www/state/jobs/stability.ts";
import { FOLDS } from "../../www/state/jobs/suggestion.ts";
import { LESSONS } from "../../www/views/lessons/library.ts";
import { addressOf } from "../../www/views/lessons/view-line.ts";
import { engine, open } from "./open-address.ts";

const { steps } = LESSONS.find(({ id }) => id === "which-eta");

function openStep(title, side = "after") {
  const address = addressOf(steps.find((step) => step.title === title)[side]);
  const opened = open(address);
  const stability = () => {
    const { modules } = opened.at(address.eta);
    const repeats = range(RESAMPLES).map((each) => engine.stabilityRepeat({}, address.eta, each));
    return engine.stability(modules, repeats).stability;
  };
  return { ...opened, stability };
}

const suggestion = () => engine.suggestion(range(FOLDS).map((at) => engine.suggestionFold({}, at)));

describe("the claims", { timeout: 300_000 }, () => {
  test("L is shortest at η 0", () => {
    const { at } = openStep("The shortest code cannot choose η");
    const [first, ...later] = [0, 0.5, 1, 4].map((eta) => total(at(eta).codelength, eta));
    expect(first).toBeLessThan(Math.min(...later));
  });

  test("good labels help weak links to find the planted groups", () => {
    const { at, number } = openStep("Hide some labels, and guess them");
    const found = suggestion();
    expect([at(0).moduleCount, answerOf(found)]).toEqual([1, "suggested"]);
    expect(at(found.eta).moduleCount).toBe(2);
    expect(number(`ami group at ${found.eta}`)).toBeGreaterThan(0.6);
  });

  test("strong links suffice", () => {
    const { number } = openStep("Sometimes the links are enough");
    expect(number("ami group")).toBeGreaterThan(0.95);
    expect(answerOf(suggestion())).toBe("suffice");
  });

  test("modules follow coin tosses, and guess about half of them", () => {
    const { at } = openStep("Following labels is not predicting them");
    const found = suggestion();
    expect(at(4).pure).toBe(true);
    expect(answerOf(found)).toBe("unpredicted");
    expect(Math.abs(found.scores.at(-1).score - 0.5)).toBeLessThan(0.12);
  });

  test("the club is stable, and the grid is not, although it is more than noise", () => {
    expect(openStep("Do the modules come back?", "before").stability()).toBeGreaterThan(STABLE);
    expect(openStep("Do the modules come back?").stability()).toBeLessThan(0.6);
    const savings = range(20).map((each) => engine.saving(undefined, each));
    expect(outcomeOf(engine.rewiringTest(savings))).toBe("structure");
  });

  test("a high η makes modules of random links and labels stable", () => {
    const { stability, at } = openStep("Stable modules can still be meaningless");
    expect(at(4).moduleCount).toBeGreaterThan(1);
    expect(stability()).toBeGreaterThan(STABLE);
  });
});
