import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { EXAMPLES } from "../../www/state/examples.ts";
import { PUZZLES } from "../../www/views/explore/editing/puzzles.ts";
import { LESSONS } from "../../www/views/lessons/library.ts";

const README = readFileSync("README.md", "utf8").replace(/\s+/g, " ");

test.each([
  ["lessons", LESSONS.length],
  ["puzzles", PUZZLES.length],
  ["example networks", EXAMPLES.size],
])("the README counts the %s correctly", (things, count) => {
  expect(README.match(new RegExp(`\\w+ ${things}`, "g"))).toContain(`${count} ${things}`);
});

test("the README links to every page of the docs", () => {
  const pages = readdirSync("docs").filter((file) => file.endsWith(".md"));
  expect(pages.filter((page) => !README.includes(`](docs/${page}) |`))).toEqual([]);
});

test("the docs describe every example", () => {
  const table = readFileSync("docs/explore.md", "utf8").split("## Examples")[1];
  const described = [...table.matchAll(/^\| `([\w-]+)` \|/gm)].map(([, name]) => name);
  expect(new Set(described)).toEqual(new Set(EXAMPLES.keys()));
});
