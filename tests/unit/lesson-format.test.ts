import { expect, test } from "vitest";
import { parseLesson } from "../../www/views/lessons/lesson.ts";
import { addressOf } from "../../www/views/lessons/view-line.ts";
import { sampleIn } from "./own-lesson.ts";

const [SAMPLE, HOMEWORK] = [sampleIn("lessons"), sampleIn("homework")];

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
  ["eta=0", "eta=-1", /line 7: eta must be a number that is at least 0/],
  ["eta=0", "steps=3", /line 7: the view "explore" has no parameter "steps"/],
  ["example=karate", "flow=teleport", /line 7: a view that names no example can set only eta/],
  ["explore eta=2", "walk play=slow", /line 20: play must be 1 or fast, but is "slow"/],
  ["example=karate", "data=judo", /line 7: the lesson has no block that begins with/],
  ["example=karate", "files=judo~1", /line 7: the view "explore" has no parameter "files"/],
  ["One line for", "```network\n```\n", /line 3: a network needs a name/],
  ["One line for", "```network judo\n", /line 3: this block has no "```" to end it/],
  ["[x]", "[ ]", /line 11: mark the right answer/],
  ["{{modules}}", "{{moduls}}", /line 9: a number’s name must be one of .* "moduls"/],
  ["{{modules}}", "{{modules at noon}}", /line 9: .* is not of the form/],
  ["explore eta=2", "explore example=airports", /line 9: this step turns to other data/],
])("%s changed to %j is refused, with its line", (good, bad, message) => {
  const read = () => parseLesson("7-club.md", SAMPLE.replace(good, bad));
  expect(read).toThrow(message);
  expect(read).toThrow(/^7-club\.md, /);
});

test("a view has several attributes, and keeps none of them after reset=1", () => {
  const text = SAMPLE.replace("{{modules}}", "some")
    .replace("example=karate", "example=school&students=90&attribute=grade&attribute=sex:2")
    .replace("explore eta=2", "explore example=karate&reset=1");
  const [{ before, after }] = parseLesson("a.md", text).steps;
  expect(addressOf(before).choices.attributes).toMatchObject([
    { name: "grade" },
    { name: "sex", weight: 2 },
  ]);
  expect(after.address).toEqual({ example: "karate" });
});

test.each([
  ["2.5", { kind: "number", value: 2.5, tolerance: 0 }],
  ["-2,5 +- 1e-1", { kind: "number", value: -2.5, tolerance: 0.1 }],
  ["{{ami a+-b at 2}}", { kind: "number", value: "ami a+-b at 2", tolerance: 0.005 }],
  ["L <= 4e+0", { kind: "partition", value: 4, tolerance: 0 }],
  ["L ≤ {{total}}+0.1", { kind: "partition", value: "total", tolerance: 0.1 }],
  ["sentences", { kind: "sentences", showsNumbers: true }],
])("Answer: %s", (answer, task) => {
  const step = parseLesson("a.md", HOMEWORK.replace("{{total}} ± 0.02", answer)).steps[1];
  expect(step.task).toMatchObject(task);
  expect(step.question + step.answer).not.toContain("Answer");
});

test.each([
  ["- [ ] The number of modules\n", "", /line 7: give two options or more/],
  ["The number of modules", "Mixing labels in a module", /line 12: this option is there already/],
  ["in a module", "in a module\nAnswer: 2", /line 13: a task has either options or/],
  ["{{total}} ± 0.02", "three", /line 22: "three" is no number/],
  ["± 0.02", "± -1", /line 22: the tolerance must be/],
  ["± 0.02", "± 0.02\nAnswer: 3", /line 23: .* an "Answer:" line already/],
  ["± 0.02", "± 0.02\nNumbers: yes", /line 23: Numbers must be shown or hidden/],
  ["What is L?", "Is it {{total at 0.4}}?", /line 20: this line would show the student the answer/],
  ["eta=0.4", "eta=0.4\nAnswer: 3", /line 17: this line belongs after "### Task"/],
  ["example=four-shapes&eta=0.4", "eta=0.4", /line 22: the engine marks this task/],
  ["eta=2", "multilevel=1", /line 32: a partition is built in the view "explore"/],
  ["## In words", "## A sum", /line 34: another task has this title/],
])("in a task, %j changed to %j is refused, with its line", (good, bad, message) => {
  expect(() => parseLesson("a.md", HOMEWORK.replace(good, bad))).toThrow(message);
});
