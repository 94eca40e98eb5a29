import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parseLesson } from "../../www/views/lessons/lesson.ts";

const MANUAL = readFileSync("docs/teaching.md", "utf8").replaceAll("\r", "");
const SAMPLE = /````markdown\n(.*?)````/s.exec(MANUAL)[1];

test.each([SAMPLE, `\uFEFF${SAMPLE.replaceAll("\n", "\r\n")}`])(
  "the manual's sample reads",
  (text) => {
    const { id, title, steps } = parseLesson("7-club.md", text);
    expect([id, title, steps.length]).toEqual(["club", "The karate club", 1]);
    expect(steps[0].options.map(({ right }) => right)).toEqual([true, false]);
    expect(steps[0].before.address).toEqual({ example: "karate", eta: "0" });
    expect(steps[0].after.address).toEqual({ example: "karate", eta: "2" });
  },
);

test("a fenced block may hold what looks like a heading or a view", () => {
  const block = "```\n## a,b\nView: none\n```";
  expect(parseLesson("a.md", `${SAMPLE}\n${block}`).steps[0].answer).toContain(block);
});

test.each([
  ["# The karate club", "", /line 1: a lesson begins with its title/],
  ["### Show", "### Reveal", /line 5: a step needs "### Predict" and then "### Show"/],
  ["View: explore example=karate&eta=0", "", /line 5: a step needs a line such as "View:/],
  ["explore example", "explain example", /line 7: the view must be one of "walk", .* "explain"/],
  ["example=karate", "example=judo", /line 7: example must be one of .* "judo"/],
  ["eta=0", "eta=-1", /line 7: eta must be a number from 0 up/],
  ["eta=0", "steps=3", /line 7: the view "explore" has no parameter "steps"/],
  ["example=karate", "flow=teleport", /line 7: a view that names no example can set only eta/],
  ["explore eta=2", "walk play=slow", /line 20: play must be 1 or fast, but is "slow"/],
  ["[x]", "[ ]", /line 11: mark the right answer/],
  ["{{modules}}", "{{moduls}}", /line 9: a number’s name must be one of .* "moduls"/],
  ["{{modules}}", "{{modules at noon}}", /line 9: .* is not of the form/],
  ["explore eta=2", "explore example=airports", /line 9: this step turns to other data/],
])("%s changed to %j is refused, with its line", (good, bad, message) => {
  const read = () => parseLesson("7-club.md", SAMPLE.replace(good, bad));
  expect(read).toThrow(message);
  expect(read).toThrow(/^7-club\.md, /);
});
