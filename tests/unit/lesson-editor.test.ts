import { expect, test } from "vitest";
import { withNetwork, withStep, withView } from "../../www/views/lessons/editor/insert.ts";
import { BLANK, STEPS } from "../../www/views/lessons/editor/templates.ts";
import { open, sampleIn } from "./own-lesson.ts";

const text = sampleIn("lessons").replace("{{modules}}", "some").replace("eta=0", "flow=teleport");
const VIEW = "walk example=four-shapes&eta=1";
const inserted = { view: "walk", address: { example: "four-shapes", eta: "1" }, options: {} };
const LINKS = "source,target\na,b";

test("a view replaces that of the part at the cursor, and keeps nothing of the one before", async () => {
  for (const line of [5, 13]) {
    expect((await open(withView({ text, line }, VIEW).text)).steps[0].before).toEqual(inserted);
  }
  for (const source of [text, text.replace("View: explore eta=2\n", "")]) {
    const draft = withView({ text: source, line: 21 }, VIEW);
    const [step] = (await open(draft.text)).steps;
    expect([step.before.address.example, step.after]).toEqual(["karate", inserted]);
    expect(draft.line).toBe(step.lines.after);
  }
});

test("outside any step, a view comes with a new one", async () => {
  const { steps } = await open(withView({ text, line: 2 }, VIEW).text);
  expect(steps.map(({ before }) => before.view)).toEqual(["explore", "walk"]);
});

test("each kind of step reads, twice over, and goes before the networks", async () => {
  let [draft] = withNetwork({ text: BLANK, line: 1 }, "own", LINKS);
  const kinds = [...Object.keys(STEPS), ...Object.keys(STEPS)];
  for (const kind of kinds) draft = withStep(draft, kind, "explore data=own");
  const { steps } = await open(draft.text);
  expect(steps.slice(1).map(({ task }) => task?.kind ?? "prediction")).toEqual(kinds);
  expect(draft.text).toMatch(/Answer: sentences\n\n```network own\n[^#]*$/);
});

test("a network goes in once, and another gets a name of its own", () => {
  const [draft, name] = withNetwork({ text, line: 1 }, "Links.csv, nodes.csv", LINKS);
  expect(name).toBe("links");
  expect(withNetwork(draft, "other", LINKS)).toEqual([draft, "links"]);
  expect(withNetwork(draft, "links", `${LINKS}\nb,c`)[1]).toBe("links-2");
});
