// Writes the licences of the crates in the Python package's module. Its page holds its own.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { output, ROOT } from "../setup/programs.js";
import { cratesOf } from "./crates.js";
import { packageIn } from "./packages.js";
import { standardLibrary } from "./standard-library.js";
import { licenceText } from "./text.js";

/** @type {(what: string) => string} */
const ofCompiler = (what) => output("rustc", ["--print", what]) ?? "";

const folders = { sysroot: ofCompiler("sysroot"), libraries: ofCompiler("target-libdir") };
const crates = cratesOf(ofCompiler("host-tuple"), ["--manifest-path=python/Cargo.toml"]);
const text = licenceText({
  Etascope: [packageIn(ROOT)],
  "Rust crates": [...crates, ...standardLibrary(folders)],
});
writeFileSync(join(ROOT, "python/etascope/static/licences.txt"), text);
