// The crates that are linked into a build.
import { execFileSync } from "node:child_process";
import { dirname } from "node:path";
import { ROOT } from "../setup/programs.js";
import { TARGET } from "../setup/toolchain.js";
import { BUILDS } from "../setup/wasm.js";
import { partIn } from "./part.js";

const FEATURES = BUILDS.map(({ features }) => features);

/** @returns {import("./part.js").Part[]} Those of either wasm file. */
export function linkedCrates() {
  return cratesOf(TARGET, ["--no-default-features", `--features=${FEATURES}`]);
}

/**
 * @param {string} target
 * @param {string[]} choices What tells cargo the package and its features.
 * @returns {import("./part.js").Part[]}
 */
export function cratesOf(target, choices) {
  const options = { cwd: ROOT, maxBuffer: Infinity };
  /** @type {(...args: string[]) => string} */
  const cargo = (...args) =>
    execFileSync("cargo", [...args, "--quiet", ...choices], options).toString();
  // Only `tree` can leave out what macros alone need, and only `metadata` knows the folders.
  const tree = cargo("tree", `--target=${target}`, "--edges=normal,no-proc-macro", "--prefix=none");
  const linked = [...new Set(tree.match(/^(?!etascope[ -])\S+ v\S+/gm))];
  /** @type {{ packages: { name: string, version: string, manifest_path: string }[] }} */
  const { packages } = JSON.parse(
    cargo("metadata", "--format-version=1", `--filter-platform=${target}`),
  );
  return linked.map((line) => {
    const crate = packages.find(({ name, version }) => line === `${name} v${version}`);
    if (!crate) throw new Error(`cargo metadata does not list ${line}.`);
    return partIn(dirname(crate.manifest_path), crate);
  });
}
