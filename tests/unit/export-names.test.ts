import { expect, test } from "vitest";
import { networkName, withFlow } from "../../www/export/names.ts";

const shown = (title, names, choices = {}) => ({
  loaded: { title, dataset: { networks: names.map((name) => ({ name })) } },
  choices: { flow: "undirected", tau: 0.15, ...choices },
});

test.each([
  [shown("Karate club", ["links"]), "Karate club"],
  [shown("help.csv, trust.csv, nodes.csv", ["help", "trust"], { network: "trust" }), "trust"],
  [shown("firm.zip", ["help", "trust"]), "firm.zip (help)"],
])("an export names the network on screen (%#)", (scene, name) => {
  expect(withFlow(networkName(scene), scene)).toBe(name);
});

test("an export states any flow but the usual one", () => {
  const scene = shown("Mail", ["links"], { flow: "teleport", tau: 0.2 });
  expect(withFlow("Mail", scene)).toBe("Mail, teleport flow with τ = 0.2");
});
