// Tries each way to install Etascope in a folder outside the checkout, and runs the main job there:
// npm run try-installs -- [ROUTE...]. The routes from git install what is committed.
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { cargoGit, cargoPackage } from "./install/cargo.js";
import { npmGit, tarball } from "./install/npm.js";
import { pipGit, wheel } from "./install/python.js";
import { site } from "./install/site.js";
import { say, stop } from "./setup/programs.js";

/** @type {Record<string, (folder: string) => Promise<void>>} */
const ROUTES = {
  tarball,
  site,
  "npm-git": npmGit,
  "cargo-git": cargoGit,
  "cargo-package": cargoPackage,
  wheel,
  "pip-git": pipGit,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(ROUTES);
const unknown = names.find((name) => !Object.hasOwn(ROUTES, name));
if (unknown)
  stop(`There is no route ${unknown}. The routes are ${Object.keys(ROUTES).join(", ")}.`);

const scratch = mkdtempSync(join(tmpdir(), "etascope-installs-"));
for (const name of names) {
  say(`Trying ${name}.`);
  mkdirSync(join(scratch, name));
  try {
    await ROUTES[name](join(scratch, name));
    say(`${name} works.`);
  } catch (error) {
    say(`${name} FAILED in ${join(scratch, name)}: ${/** @type {Error} */ (error).stack}`);
    process.exitCode = 1;
  }
}
if (!process.exitCode) rmSync(scratch, { recursive: true });
