// The command line, installed by cargo.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "../setup/programs.js";
import { checkCommand, runIn } from "./job.js";

/** @param {string} folder */
export async function cargoGit(folder) {
  installAndRun(folder, ["--git", pathToFileURL(ROOT).href, "etascope"]);
}

/** @param {string} folder */
export async function cargoPackage(folder) {
  runIn(ROOT, ["cargo", "package", "--no-verify", "--allow-dirty", "--target-dir", folder]);
  const crate = readdirSync(join(folder, "package")).find((name) => name.endsWith(".crate")) ?? "";
  runIn(folder, ["tar", "xzf", join("package", crate)]);
  installAndRun(folder, ["--path", crate.replace(/\.crate$/, "")]);
}

/**
 * @param {string} folder
 * @param {string[]} source
 */
function installAndRun(folder, source) {
  // The two routes share their compiled dependencies.
  const places = ["--root", folder, "--target-dir", join(folder, "../target")];
  runIn(folder, ["cargo", "install", "--quiet", "--locked", ...places, ...source]);
  checkCommand(folder, join(folder, "bin/etascope"));
}
