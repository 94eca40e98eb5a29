import { expect, test } from "vitest";
import { withBodyLine, withHeaderLine, withRole } from "../../www/dialogs/preview/changes.ts";
import { withReading } from "../../www/state/files/file-choices.ts";
import { tryReading } from "../../www/state/files/try-reading.ts";
import { readAsStored, readingsOf } from "../../www/state/saved/stored-reading.ts";
import { reader } from "./open-address.ts";

const table = (text, more = {}) => [
  { name: "t.csv", bytes: new TextEncoder().encode(text), ...more },
];
const DAYS = table("Class 7,,\nsource,target,day\na,b,1\nb,c,1\nc,a,2");
const shown = (files) => reader.trial(files, "t.csv").reading;
const outcome = (files, said) => reader.trial(withReading(files, said), "t.csv");

test("a guess is described as the user would say it", () => {
  const [guess] = readingsOf(reader.read(table("Class 7,,\nfrom,to,layer\na,b,x\nb,c,y")));
  const roles = ["source", "target", "layer"];
  expect(guess).toEqual({ file: "t.csv", layout: "layers", headerLine: 2, bodyLine: 3, roles });
});

test("each change in the preview changes the counts", () => {
  const layered = withRole(shown(DAYS), 2, "layer");
  expect(outcome(DAYS, layered).outcome.counts).toEqual({ nodes: 3, links: 3, networks: 2 });
  expect(outcome(DAYS, layered).outcome.drawnLinks).toHaveLength(2);
  const later = withBodyLine(layered, 5, 3);
  expect(outcome(DAYS, later).outcome.counts).toEqual({ nodes: 2, links: 1, networks: 1 });
  const asData = withBodyLine(layered, 2, 3);
  expect(outcome(DAYS, asData).outcome.counts).toEqual({ nodes: 5, links: 4, networks: 3 });
  expect(outcome(DAYS, withHeaderLine(layered, 3, 3)).header).toEqual(["a", "b", "1"]);
  expect(outcome(DAYS, withRole(layered, 1, "layer"))).toMatchObject({
    isRefused: true,
    refusal: expect.stringContaining('a column with the role "target"'),
  });
});

test("a question is answered with the best guess, so that the preview has counts", async () => {
  const files = table("1,1,2,7,8\n2,2,3,7,9\n3,3,1,8,9\n4,1,2,9,9");
  expect(reader.read(files).preview).toBeDefined();
  const tried = await tryReading(reader, files, "t.csv");
  expect(reader.read(tried.files).dataset.ids).toHaveLength(tried.trial.outcome.counts.nodes);
});

test("stored files keep their reading where the guess has changed since", async () => {
  const readAs = [{ ...shown(DAYS), layout: "links", roles: ["source", "target", "weight"] }];
  const { files, reading } = await readAsStored(reader, DAYS, readAs);
  expect([...reading.dataset.networks[0].weights]).toEqual([1, 1, 2]);
  // A table that is added later is read beside these files.
  expect(readingsOf(reader.read(files))).toEqual(readAs);
});

test("stored files keep their notes where the guess is the same", async () => {
  const first = reader.read(DAYS);
  const again = await readAsStored(reader, DAYS, readingsOf(first));
  expect(first.dataset.notes).not.toEqual([]);
  expect(again).toEqual({ files: DAYS, reading: first });
});

test("an earlier release's answer holds until the user gives another", async () => {
  const tables = [{ file: "t.csv", header: true, roles: ["target", "source", "weight"] }];
  const choices = { layouts: [{ file: "t.csv", layout: "links" }] };
  const { files } = await readAsStored(reader, [{ ...DAYS[0], tables, choices }]);
  expect(shown(files).roles).toEqual(["target", "source", "weight"]);
  const { reading } = outcome(files, withRole(shown(files), 2, "layer"));
  expect(reading).toMatchObject({ layout: "layers", roles: ["target", "source", "layer"] });
});

test("an earlier release's table that is in doubt now opens, with a note", async () => {
  const files = table("1,1,2,7,8\n2,2,3,7,9\n3,3,1,8,9\n4,1,2,9,9");
  const { reading } = await readAsStored(reader, files);
  expect(reading.taken[0].layout).toBe("links");
  expect(reading.dataset.notes[0]).toContain("Etascope has guessed how to read it");
});
