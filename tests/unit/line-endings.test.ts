import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";

const git = (...args) => execFileSync("git", args, { encoding: "utf8" });

test.runIf(existsSync(".git"))("core.autocrlf=true, as on Windows, changes no file", () => {
  const folder = mkdtempSync(join(tmpdir(), "etascope-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const value of ["true", "false"]) {
    git("-c", `core.autocrlf=${value}`, "checkout-index", "--all", `--prefix=${folder}/${value}/`);
  }
  const files = git("ls-files", "-z").split("\0").filter(Boolean);
  const changed = files.filter(
    (file) =>
      !readFileSync(join(folder, "true", file)).equals(readFileSync(join(folder, "false", file))),
  );
  expect(files).toContain("docs/architecture.md");
  expect(changed).toEqual([]);
});
