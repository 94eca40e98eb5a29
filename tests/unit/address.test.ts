import { expect, test } from "vitest";
import { readAddress, writeAddress } from "../../www/state/address.ts";
import { attributeChoice } from "../../www/state/settings/choices.ts";
import { parseNumber } from "../../www/state/settings/rules.ts";

test.each([
  "#example=karate&attribute=club&eta=0.7",
  "#example=karate&markov-time=0.25&multilevel=1&eta=1",
  "#example=karate&attribute=&eta=inf&tab=walk",
  "#example=planted&nodes=60&delta=0.2&network-seed=9&flow=teleport&tau=0&seed=3&eta=1e-7",
  "#files=a.csv,+b.csv&network=b&attribute=age:0.5&bins=age:6&attribute=dept&categories=dept&shapes=dept&repeats=sum&effort=quick&eta=2",
])("%s reads and writes back unchanged", (hash) => {
  const address = readAddress(hash);
  expect(address.complaints).toEqual([]);
  expect(writeAddress(address)).toBe(hash);
});

test.each(["time:12", "a:b", "a&b=c#d", "âge 100%", "x:inf"])("the name %s survives", (name) => {
  const address = readAddress("");
  const choices = { ...address.choices, attributes: [attributeChoice(name)] };
  expect(readAddress(writeAddress({ ...address, choices })).choices).toEqual(choices);
});

test.each([
  ["example=constructor", "example must be one of"],
  ["eta=", "eta must be"],
  ["flow=uphill", 'flow must be one of "undirected", "teleport", "directed"'],
  ["markov-time=0", "markov-time must be a number that is above 0, and not infinite"],
  ["multilevel=yes", "multilevel must be one of"],
  ["seed=1.5", "seed must be a whole number"],
])("%s falls back to the default", (hash, complaint) => {
  const { complaints, ...address } = readAddress(hash);
  expect(complaints).toEqual([expect.stringContaining(complaint)]);
  expect(writeAddress(address)).toBe(writeAddress(readAddress("")));
});

test("a negative weight falls back to 1", () => {
  const { choices, complaints } = readAddress("attribute=club:-1");
  expect(choices.attributes).toEqual([attributeChoice("club")]);
  expect(complaints).toEqual([expect.stringContaining("attribute weight must be")]);
});

test("a number must be the whole text", () => {
  expect([" 0,5 ", "-0", "2e1", "∞"].map(parseNumber)).toEqual([0.5, 0, 20, Infinity]);
  expect(["", "0x10", "1.2.3", "1 2"].map(parseNumber)).toEqual([NaN, NaN, NaN, NaN]);
});

test("an example's own size holds unless the address names another, even 1", () => {
  const rewritten = (hash: string) => writeAddress(readAddress(hash));
  expect(rewritten("#example=counties")).toBe("#example=counties&markov-time=8&eta=0");
  expect(rewritten("#example=counties&markov-time=1")).toBe(
    "#example=counties&markov-time=1&eta=0",
  );
});
