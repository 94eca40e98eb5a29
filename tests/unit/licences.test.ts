import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { packagesOf } from "../../scripts/licences/packages.js";
import { standardLibrary } from "../../scripts/licences/standard-library.js";

function folderWith(files: Record<string, string>) {
  const folder = mkdtempSync(join(tmpdir(), "etascope-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), text);
  }
  return folder;
}

function bundledWith(files: Record<string, string>) {
  const manifest = JSON.stringify({ name: "@a/b", version: "1.0.0", license: "MIT" });
  const inPackage = Object.entries({ ...files, "package.json": manifest });
  const folder = folderWith(
    Object.fromEntries(inPackage.map(([file, text]) => [`node_modules/@a/b/${file}`, text])),
  );
  return packagesOf([join(folder, "node_modules/@a/b/dist/index.js")]);
}

test("every licence file of a package is taken", () => {
  const [{ texts }] = bundledWith({ COPYING: "1", "LICENSES/MIT.txt": "2", "NOTICE.md": "3" });
  expect(texts.map(({ text }) => text)).toEqual(["1", "2", "3"]);
});

test("a package without a licence text stops the build", () => {
  const files = { LICENSE: "\n", "license.js": "code" };
  expect(() => bundledWith(files)).toThrow(/@a\/b 1\.0\.0 .* has no licence text/);
});

test("Debian's Rust has its notices in one file, and a Rust without any stops the build", () => {
  const partsWith = (files) => standardLibrary({ sysroot: folderWith(files), libraries: "" });
  expect(partsWith({ "share/doc/rustc-web/copyright": "1" })[0].texts).toHaveLength(1);
  expect(() => partsWith({ "share/doc/rust/README.md": "1" })).toThrow(/lacks its licence texts/);
});
