// A lesson from someone else: its limits, its own networks and its link.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { kindOf } from "../../www/state/files/file-kind.ts";
import { packLesson, unpackLesson } from "../../www/state/saved/lesson-link.ts";
import { LESSONS } from "../../www/views/lessons/library.ts";
import { addressOf } from "../../www/views/lessons/view-line.ts";
import { load, open, sampleIn } from "./own-lesson.ts";

const SAMPLE = sampleIn("lessons");
const VIEW = "explore example=karate&eta=0";
const block = (name, rows) => `\n\`\`\`network ${name}\n${rows.join("\n")}\n\`\`\`\n`;
const withOwn = (...blocks) =>
  SAMPLE.replace("example=karate", "data=own") + blocks.map((rows) => block("own", rows)).join("");
const chain = (length) => [
  "source,target",
  ...Array.from({ length }, (_, at) => `n${at},n${at + 1}`),
];

test.each(LESSONS)(
  "$id is within the limits, so that a teacher can adapt it",
  async ({ source, title }) => {
    expect((await open(source)).title).toBe(title);
  },
);

test.each([
  [VIEW, `${VIEW}&effort=thorough`, /line 7: a lesson cannot ask for effort=thorough/],
  [VIEW, "explore example=planted&nodes=400000", /line 7: .* nodes can be up to 500/],
  [VIEW, "explore example=school&students=1001", /line 7: .* students can be up to 1000/],
  [VIEW, "explore example=school&friends=900", /line 7: .* friends can be up to 20/],
  [VIEW, `${VIEW}&attribute=club&bins=club:99999`, /line 7: .* up to 100 bins/],
  [
    VIEW,
    VIEW + [..."abcdefghi"].map((name) => `&attribute=${name}`).join(""),
    /line 7: .* 8 attributes/,
  ],
  [VIEW, "explore data=1.H4sIAAAA", /line 7: data must name a network block/],
  [VIEW, "explore example=planted&delta=0.9", /line 7: delta must be/],
  [VIEW, `${VIEW}&attribute=age`, /line 7: attribute must be one of "club"/],
  [VIEW, `${VIEW}&node=Zoë`, /line 7: the network has no node "Zoë"/],
  ["explore eta=2", "price curves=age", /line 20: a curve must be one of "club"/],
  ["explore eta=2", `price curves=${Array(9).fill("club")}`, /line 20: curves can have up to 8/],
  ["explore eta=2", `detectability noises=${Array(200).fill(0.1)}`, /line 20: noises /],
  ["It rises", `A${"\n- [ ] B".repeat(11)}`, /line 5: a step can have up to 12 options/],
  ["It rises", "*a ".repeat(600), /line 16: a line can have up to 1,500/],
  ["It rises", `${"*a ".repeat(400)}\n`.repeat(4), /line 19: the text between two headings/],
  ["It rises", `${"*a ".repeat(400)}\n### \n`.repeat(4), /the text between two headings/],
  ["{{modules}}", `{{modules${" ".repeat(200)}x}}`, /line 9: a \{\{number\}\} can have up to 100/],
  ["## Sides", `${"## A\n".repeat(50)}## Sides`, /line 55: a lesson can have up to 50 steps/],
  ["It rises", "é\n".repeat(70_000), /line 1: a lesson can have up to 200,000 bytes/],
])("case %# is refused, with its line", async (good, bad, message) => {
  await expect(open(SAMPLE.replace(good, bad))).rejects.toThrow(message);
});

test("blocks of one name are read together, and stay out of the text", async () => {
  const [step] = (await open(withOwn(chain(2), ["id,side", "n0,a", "n1,a", "n2,b"]))).steps;
  const { dataset } = await load(addressOf(step.after).choices.source);
  expect(dataset).toMatchObject({ ids: ["n0", "n1", "n2"], attributes: [{ name: "side" }] });
  expect(step.answer).not.toContain("n0");
});

test.each([
  [[["source,target,weight", "a,b,1", "b,c,-2"]], /^line 27: expected a weight/],
  [[chain(1), ["source,target,weight", "a,b,-2"]], /^line 31: expected a weight/],
  [[["id,side", "a,left", "b,left"]], /^line 24: the network "own" has no links/],
  [[chain(500)], /^line 24: .* up to 500 nodes, but has 501/],
  [[["source,target", ...Array(5001).fill("a,b")]], /^line 24: .* up to 5,000 links/],
  [Array(11).fill(chain(1)), /up to 10 network blocks/],
])("network %# is refused, with its line in the lesson", async (blocks, message) => {
  await expect(open(withOwn(...blocks))).rejects.toThrow(message);
});

test("a link brings the text back, and refuses damage, a bomb and a newer version", async () => {
  const link = await packLesson(SAMPLE);
  expect(unpackLesson(link)).toBe(SAMPLE);
  const bomb = gzipSync(Buffer.alloc(20e6, "#"));
  const lying = Buffer.concat([bomb.subarray(0, -4), Buffer.from([9, 0, 0, 0])]);
  const flipped = link.slice(0, 200) + (link[200] === "A" ? "B" : "A") + link.slice(201);
  const cut = [1, 2, 3, 4, 50].map((count) => link.slice(0, -count));
  for (const bad of [
    ...cut,
    flipped,
    "",
    "1.",
    ...[bomb, lying].map((each) => `1.${each.toString("base64url")}`),
  ]) {
    expect(() => unpackLesson(bad)).toThrow(
      /the lesson in the link is cut short, damaged or too large/,
    );
  }
  expect(() => unpackLesson(`2${link.slice(1)}`)).toThrow(/needs a newer Etascope/);
});

test("a link of version 1 opens", () => {
  const [link, lesson] = ["link.txt", "lesson.md"].map((name) =>
    readFileSync(`tests/fixtures/homework-1/${name}`, "utf8"),
  );
  expect(unpackLesson(new URLSearchParams(link.trim()).get("lesson-text"))).toBe(lesson);
});

test.each([
  ["pasted cells 1", SAMPLE, true, "lesson"],
  ["week.md", "# Week\n\n## No view yet", true, "lesson"],
  ["README.md", "# Data\n\n## Source", false, undefined],
  ["links.txt", "## A comment\na b", true, undefined],
  ["a.etascope.json", '{"format":"etascope-workspace"}', true, undefined],
  ["renamed.txt", '{\n  "format": "etascope-hand-in",', true, "hand-in"],
  ["Week-3.hand-in (2).json", "", true, "hand-in"],
])("%s is told from data", (name, head, alone, kind) => {
  expect(kindOf(name, head, alone)).toBe(kind);
});
