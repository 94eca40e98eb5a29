import { readFileSync } from "node:fs";
import { effect } from "@preact/signals";
import { describe, expect, onTestFinished, test } from "vitest";
import { csvOf } from "../../www/charts/csv.ts";
import { legendOf, shapesOf } from "../../www/network/labelStyles.ts";
import { guessText, valueText } from "../../www/network/labelText.ts";
import { valueColour } from "../../www/network/quartiles.ts";
import { UNKNOWN_SHAPE } from "../../www/network/shapes.ts";
import { readAddress, writeAddress } from "../../www/state/address.ts";
import { mainLabel, rangeOf } from "../../www/state/modules/stats.ts";
import { shownModel } from "../../www/state/scene/shown-attributes.ts";
import { takenAs, withAttributes } from "../../www/state/settings/attribute-choices.ts";
import { attributeChoice } from "../../www/state/settings/choices.ts";
import { loadWithNumbers, stateAt } from "./state.ts";

/** From one cell for each node, with "" for unknown. */
function shown(cells: string[], asNumbers = false) {
  const values = [...new Set(cells)].sort((a, b) => Number(!a) - Number(!b));
  const labels = Uint32Array.from(cells, (cell) => values.indexOf(cell));
  const numbers = asNumbers ? [{ name: "a", precision: 1 }] : [];
  return shownModel({ attributes: [{ name: "a", values, labels }], numbers, nearlyUnique: [] })
    .attributes[0];
}

describe("an unknown label", () => {
  test.each([1, 8, 9, 10, 40])(
    "has a shape and a legend entry of its own beside %i labels",
    (n) => {
      const known = Array.from({ length: 2 * n }, (_, node) => `label ${node % n}`);
      const attribute = shown([...known, ...Array(50).fill("")]);
      const { ofLabel } = shapesOf(attribute);
      expect([...ofLabel]).toEqual([...shapesOf(shown(known)).ofLabel, UNKNOWN_SHAPE]);
      expect(ofLabel.indexOf(UNKNOWN_SHAPE)).toBe(n);
      for (const coloured of [false, true]) {
        const entries = legendOf(attribute, coloured).filter(({ labels }) => labels.includes(n));
        expect(entries).toMatchObject([{ text: "(unknown)", labels: [n] }]);
      }
    },
  );

  test("is no module's main label while a known one is there", () => {
    const attribute = shown(["unknown", "", "", ""]);
    expect(mainLabel(Uint32Array.of(0, 1, 2), attribute)).toEqual([0, 1]);
    expect(mainLabel(Uint32Array.of(1, 2), attribute)).toEqual([attribute.unknown, 2]);
  });

  test("is guessed as its module's known label of most flow", async () => {
    const state = await stateAt("#example=karate&hide-labels=0.5&eta=0");
    onTestFinished(effect(() => void state.shapeGuesses.value));
    await expect.poll(() => state.shapeGuesses.value).toBeDefined();
    const [club, guesses] = [state.shapes.value, state.shapeGuesses.value];
    const [{ modules }, { flow }] = [state.partition.value, state.scene.value.model];
    expect(club.labels.filter((label) => label === club.unknown)).toHaveLength(17);
    for (const [node, label] of club.labels.entries()) {
      const flowOf = (wanted) =>
        flow.reduce(
          (sum, p, at) =>
            sum + (modules[at] === modules[node] && club.labels[at] === wanted ? p : 0),
          0,
        );
      const flows = [0, 1].map(flowOf);
      if (label !== club.unknown) expect(guessText(club, guesses, node)).toBe("");
      else if (flows[0] + flows[1] > 0) {
        expect(guessText(club, guesses, node)).toBe(club.values[Number(flows[1] > flows[0])]);
        expect(guesses.shares[node]).toBeCloseTo(Math.max(...flows) / (flows[0] + flows[1]), 12);
      }
    }
  });
});

describe("numbers", () => {
  test("have a shape for each quartile, and keep their own values", () => {
    const age = shown(["8", "-1", "2.5", "3", "", "40", "5", "6", "7"], true);
    expect(age.values).toEqual(["-1 to 2.5", "3 to 5", "6 to 7", "8 to 40", "(unknown)"]);
    expect([...age.labels]).toEqual([3, 0, 0, 1, 4, 3, 1, 2, 2]);
    expect([2, 4].map((node) => valueText(age, node))).toEqual(["2.5", "(unknown)"]);
    expect(rangeOf(Uint32Array.of(1, 4, 6), age.numbers)).toEqual([-1, 5]);
    expect(rangeOf(Uint32Array.of(4), age.numbers)).toBeUndefined();
    expect(new Set([...age.numbers.sorted].map((it) => valueColour(age.numbers, it))).size).toBe(8);
  });

  test("that are equal share a quartile", () => {
    expect(shown([..."0000001", "9"], true).values).toEqual(["0", "1 to 9"]);
    expect(shown(["5"], true).values).toEqual(["5"]);
  });

  test("are how a newly chosen attribute is taken, until the user says otherwise", () => {
    const [age, sex] = ["age", "sex"].map(attributeChoice);
    const picked = withAttributes({ attributes: [sex] }, [age], ["age"]);
    expect(picked.numbers).toEqual([{ name: "age", precision: null }]);
    const binned = takenAs(picked, "age", "bins");
    expect(withAttributes(binned, [age, sex], ["age"])).toEqual({ attributes: [age, sex] });
    expect(withAttributes(picked, [sex], ["age"])).toEqual({ attributes: [sex] });
  });

  test("have an empty cell for their AMI in a chart's table", () => {
    expect(csvOf([{ ami: 1 }, { ami: NaN, explained: 0.5 }])).toBe("ami,explained\n1,\n,0.5\n");
  });

  test("of unemployment are the Bureau's, in the order of the counties", () => {
    const read = (name) => JSON.parse(readFileSync(`www/examples/${name}.json`, "utf8"));
    const [{ ids, attributes }, [{ values, labels }]] = [
      read("counties"),
      read("unemployment").attributes,
    ];
    expect(labels).toHaveLength(ids.length);
    expect(["1001", "1003"].map((id) => values[labels[ids.indexOf(id)]])).toEqual(["9.7", "9.1"]);
    // Links to the counties show just what they did.
    expect(attributes.map(({ name }) => name)).toEqual(["state", "division", "region"]);
  });
});

describe("the address", () => {
  test.each(["age", "wave:2", "ends:", "a:b"])("keeps the numbers of %s", (name) => {
    for (const precision of [null, 0.5]) {
      const address = readAddress("#example=karate");
      const numbers = [{ name, precision }];
      const written = writeAddress({ ...address, choices: { ...address.choices, numbers } });
      expect(readAddress(written).choices.numbers).toEqual(numbers);
    }
  });

  test("can turn an example's own numbers into bins", () => {
    const address = readAddress("#example=unemployment");
    const choices = { ...address.choices, ...takenAs(address.choices, "unemployment", "bins") };
    expect(address.choices.numbers).toHaveLength(1);
    expect(readAddress(writeAddress({ ...address, choices })).choices.numbers).toEqual([]);
  });

  test("keeps missing as a label unless it says otherwise", async () => {
    const { shapes, choose, bar } = await stateAt(
      "#example=karate&attribute=number",
      loadWithNumbers,
    );
    expect([shapes.value.values.at(-1), shapes.value.unknown]).toEqual(["missing", undefined]);
    await choose({ missing: "unknown" });
    expect(shapes.value.unknown).toBe(4);
    await expect.poll(bar.fragment).toContain("missing=unknown");
  });

  test.each([
    ["attribute=club&numbers=club", /club/],
    ["attribute=club&numbers=number", /"number", which is not one of the chosen attributes/],
    [
      "attribute=number&numbers=number:0",
      /precision must be a number that is above 0, and not infinite, but is "0"/,
    ],
    ["hide-labels=1", /hide-labels must be a share/],
  ])("with %s says what is wrong, and keeps the rest", async (wrong, reason) => {
    const { scene, notices, eta } = await stateAt(
      `#example=karate&seed=3&eta=2&${wrong}`,
      loadWithNumbers,
    );
    expect(notices).toEqual([expect.stringMatching(reason)]);
    expect(scene.value.choices).toMatchObject({ source: { example: "karate" }, seed: 3 });
    expect(eta.value).toBe(2);
  });
});
