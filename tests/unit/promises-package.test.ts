import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { results } from "../promises/package-program.ts";

const rounded = (_, value) => (typeof value === "number" ? value.toFixed(9) : value);

test("a program written for the release gets what it got then", async () => {
  const then = JSON.parse(readFileSync("tests/fixtures/release-0.1.0/functions.json", "utf8"));
  expect(JSON.parse(JSON.stringify(await results(), rounded))).toEqual(then);
});

test("that program still compiles", () => {
  const tsc = ["node_modules/typescript/bin/tsc", "--project", "tests/promises"];
  const { status, stdout } = spawnSync(process.execPath, tsc, { encoding: "utf8" });
  expect([status, stdout]).toEqual([0, ""]);
});
