import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { satisfies } from "semver";
import { describe, expect, onTestFinished, test } from "vitest";
import { inRange } from "../../scripts/setup/packages.js";

const read = (file) => readFileSync(file, "utf8");
const { engines } = JSON.parse(read("package.json"));
const VERSIONS = Array.from(
  { length: 15 * 40 },
  (_, at) => `${16 + Math.floor(at / 40)}.${at % 40}.0`,
);

test("we take just those versions of Node that the locked packages take", () => {
  const { "": _, ...locked } = JSON.parse(read("package-lock.json")).packages;
  const needed = (version) =>
    Object.entries(locked).every(
      ([path, { engines, cpu }]) =>
        // A fallback that npm installs on no real processor.
        cpu?.includes("wasm32") ||
        satisfies(version, engines?.node ?? "*") ||
        // Vitest does not name Node 23, but runs there, and no build needs it.
        (path === "node_modules/vitest" && version.startsWith("23.")),
    );
  expect(VERSIONS.filter((each) => satisfies(each, engines.node) !== needed(each))).toEqual([]);
  expect(VERSIONS.filter((each) => inRange(each, engines.node) !== needed(each))).toEqual([]);
});

test("the README names those versions", () => {
  const line = read("README.md").match(/^With \[Node\].*/m)[0];
  expect(line.match(/\d+\.\d+/g)).toEqual(engines.node.match(/\d+\.\d+/g));
});

test("the git install in the manual has the flag that npm 12 demands", () => {
  expect(read("docs/install.md").match(/npm install[^`]*git\+/g)).toEqual([
    "npm install --allow-git=root git+",
  ]);
});

describe.skipIf(process.platform === "win32")("set-up", () => {
  /** Runs set-up in a copy, where npm only prints its command and Node poses as another. */
  function copy() {
    const cwd = mkdtempSync(join(tmpdir(), "etascope-"));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    for (const path of ["scripts/setup", "package.json", "package-lock.json"]) {
      cpSync(path, join(cwd, path), { recursive: true });
    }
    mkdirSync(join(cwd, "node_modules"));
    writeFileSync(join(cwd, "npm"), "#!/bin/sh\nprintf $1", { mode: 0o755 });
    const env = { ...process.env, PATH: cwd + delimiter + process.env.PATH };
    return (node, platform = "linux", arch = "x64") => {
      const code = `
        const { installPackages } = await import("./scripts/setup/packages.js");
        for (const [name, value] of Object.entries(${JSON.stringify({ versions: { node }, platform, arch })}))
          Object.defineProperty(process, name, { value });
        installPackages();`;
      const args = ["--input-type=module", "-e", code];
      return spawnSync(process.execPath, args, { cwd, env, encoding: "utf8" });
    };
  }

  test.each(["20.18.3", "21.7.3", "22.11.0"])("stops at Node %s, before installing", (node) => {
    const { status, stdout, stderr } = copy()(node);
    expect([status, stdout]).toEqual([1, ""]);
    expect(stderr).toContain(node);
  });

  test("installs afresh for another Node, system or processor, and only then", () => {
    const setUp = copy();
    setUp("20.19.0");
    expect(setUp("20.19.0").stdout).toBe("");
    expect(setUp("22.12.0").stdout).toBe("ci");
    expect(setUp("22.12.0", "darwin").stdout).toBe("ci");
    expect(setUp("22.12.0", "darwin", "arm64").stdout).toBe("ci");
  });
});
