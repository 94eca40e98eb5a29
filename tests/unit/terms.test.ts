// Each term of L as its sum over codebooks.
import { sum } from "d3-array";
import { expect, test } from "vitest";
import { rateTextOf } from "../../www/views/explore/terms/rates.ts";
import { engine, open } from "./open-address.ts";

const near = (value) => expect.closeTo(value, 9);

test("the two triangles have the codebooks that one works out by hand", () => {
  const { summands } = open("example=two-triangles");
  const partition = engine.score(Uint32Array.of(1, 1, 1, 2, 2, 2));
  const { inter, intra, metadata } = summands(partition, [0, 1]);
  expect(inter).toMatchObject([{ module: 0, rate: near(2 / 14), entropy: near(1) }]);
  expect(intra[0].words.map(({ of, share, length }) => [of, share, length])).toEqual([
    [0, near(2 / 8), near(2)],
    [1, near(2 / 8), near(2)],
    [2, near(3 / 8), near(Math.log2(8 / 3))],
    [undefined, near(1 / 8), near(3)],
  ]);
  expect(intra[1].words).toEqual([]);
  expect(metadata.map(({ bits }) => bits)).toEqual([expect.closeTo(0.4926, 4), 0]);
});

test.each([
  "example=karate&markov-time=0.3",
  "example=loops&markov-time=2",
  "example=survey&flow=teleport&attribute=Subject&attribute=Home:0.4",
  "example=survey&flow=directed&attribute=Home",
  "example=planted&nodes=60&density=0.03&delta=0",
  "example=cliques&multilevel=1&markov-time=0.5",
  "example=worm&flow=directed&multilevel=1&markov-time=0.5",
])("at %s, words add up to codebooks, and those to terms", (address) => {
  const { summands, model } = open(address);
  const query = { eta: 0.3, seed: 1, effort: "quick", starts: [] };
  const partition = engine.score(engine.search({ query, starts: [] }));
  expect(partition.parents.length > 0).toBe(address.includes("multilevel"));
  const terms = summands(partition, Array(2 * model.flow.length).keys());
  for (const [term, books] of Object.entries(terms)) {
    expect(
      sum(books, ({ bits }) => bits),
      term,
    ).toBeCloseTo(partition.codelength[term], 9);
    for (const { words, entropy, rate } of books) {
      expect(sum(words, ({ share, length }) => share * length)).toBeCloseTo(entropy, 9);
      expect(sum(words, (word) => word.rate)).toBeCloseTo(rate, 9);
    }
  }
});

test("thousands of modules each have their summand", () => {
  const { summands, model } = open("example=counties");
  const partition = engine.score(Uint32Array.from(model.flow.keys()));
  const { intra } = summands(partition);
  expect(intra).toHaveLength(model.flow.filter((flow) => flow > 0).length);
  expect(sum(intra, ({ bits }) => bits)).toBeCloseTo(partition.codelength.intra, 9);
});

test("a rate is a fraction only where it counts a few links' ends", () => {
  const text = rateTextOf({ weights: Array(7).fill(1), directed: false });
  expect([text(3 / 14), text(1 / 14, 8 / 14), text(0.1)]).toEqual(["3/14", "1/8", "0.100"]);
  expect(rateTextOf({ weights: [1000], directed: false })(1 / 2000)).toBe("0.00050");
});
