// The crates that are linked into either wasm file.
import { execFileSync } from "node:child_process";
import { dirname } from "node:path";
import { ROOT } from "../setup/programs.js";
import { TARGET } from "../setup/toolchain.js";
import { BUILDS } from "../setup/wasm.js";
import { partIn } from "./part.js";

const FEATURES = BUILDS.map(({ features }) => features);

/**
 * @param {string[]} args
 * @returns {string}
 */
function cargo(...args) {
  const choices = ["--quiet", "--no-default-features", `--features=${FEATURES}`];
  const options = { cwd: ROOT, maxBuffer: Infinity };
  return execFileSync("cargo", [...args, ...choices], options).toString();
}

/** @returns {import("./part.js").Part[]} */
export function linkedCrates() {
  // Only `tree` can leave out what macros alone need, and only `metadata` knows the folders.
  const tree = cargo("tree", `--target=${TARGET}`, "--edges=normal,no-proc-macro", "--prefix=none");
  const [, ...linked] = new Set(tree.match(/^\S+ v\S+/gm));
  /** @type {{ packages: { name: string, version: string, manifest_path: string }[] }} */
  const { packages } = JSON.parse(
    cargo("metadata", "--format-version=1", `--filter-platform=${TARGET}`),
  );
  return linked.map((line) => {
    const crate = packages.find(({ name, version }) => line === `${name} v${version}`);
    if (!crate) throw new Error(`cargo metadata does not list ${line}.`);
    return partIn(dirname(crate.manifest_path), crate);
  });
}
