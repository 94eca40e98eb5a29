import { expect, test } from "vitest";
import { fileStem, networkName, withSettings } from "../../www/export/names.ts";

const shown = (title, names, choices = {}) => ({
  loaded: { title, dataset: { networks: names.map((name) => ({ name })) } },
  choices: { flow: "undirected", tau: 0.15, ...choices },
});

test.each([
  [shown("Karate club", ["links"]), "Karate club"],
  [shown("help.csv, trust.csv, nodes.csv", ["help", "trust"], { network: "trust" }), "trust"],
  [shown("firm.zip", ["help", "trust"]), "firm.zip (help)"],
])("an export names the network on screen (%#)", (scene, name) => {
  expect(withSettings(networkName(scene), scene.choices)).toBe(name);
});

test("an export states any flow but the usual one", () => {
  const scene = shown("Mail", ["links"], { flow: "teleport", tau: 0.2 });
  expect(withSettings("Mail", scene.choices)).toBe("Mail, teleport flow with τ = 0.2");
});

test("an export states module size and hierarchy, unless they are the usual ones", () => {
  const { choices } = shown("Mail", ["links"], { markovTime: 2.5, multilevel: true });
  expect(withSettings("Mail", choices)).toBe("Mail, module size (Markov time) 2.5, as a hierarchy");
  expect(fileStem("Mail", choices)).toBe("Mail-size-2.5-hierarchy");
  expect(fileStem("Mail", { ...choices, markovTime: 1, multilevel: false })).toBe("Mail");
});

test.each([
  ["links.csv.gz, nodes.csv", undefined, "links"],
  ["firm.zip (help)", undefined, "firm-help"],
  ["Friends, year 2", undefined, "Friends-year-2"],
  ["St.Louis/../x", "St.Louis/../x", "St-Louis-x"],
])("%s gives a file its name", (name, title, stem) => {
  expect(fileStem(name, shown(name, ["links"], { title }).choices)).toBe(stem);
});
