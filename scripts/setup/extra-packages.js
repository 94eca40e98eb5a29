// Large packages that one script needs now and then, and that therefore stay out of package.json.
import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { run } from "./programs.js";

/**
 * Installs them in a folder that lasts as long as `work` does.
 * @param {string[]} packages
 * @param {(require: NodeJS.Require, folder: string) => unknown} work
 * @returns {Promise<void>}
 */
export async function withPackages(packages, work) {
  const folder = mkdtempSync(join(tmpdir(), "etascope-packages-"));
  try {
    run("npm", ["install", "--prefix", folder, "--ignore-scripts", "--no-audit", ...packages]);
    await work(createRequire(join(folder, "index.js")), folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
