// Builds the site, and runs the Rust, Python, unit and browser tests.
import { join } from "node:path";
import { installBrowser } from "./setup/browser.js";
import { installPackages } from "./setup/packages.js";
import { CARGO_FOLDER, run, runBeside, say } from "./setup/programs.js";
import {
  buildModule,
  CRATES,
  findPython,
  moduleVariables,
  NO_PYTHON,
  testEnvironment,
} from "./setup/python.js";
import { requireRust } from "./setup/toolchain.js";

if (!process.env.ETASCOPE_TEST_DATA) {
  say("ETASCOPE_TEST_DATA is unset, so the tests on reference data are skipped.");
}
installPackages();
requireRust();
await installBrowser();

// Linking and optimizing the wasm keeps only one core busy, for minutes.
const wasm = runBeside("scripts/prepare.js");
const base = findPython();
const python = base && testEnvironment(base);
if (python) {
  run("cargo", ["test", ...CRATES], moduleVariables(python));
  buildModule(python, "dev");
} else {
  run("cargo", ["test"]);
}
await wasm;
run("npm", ["run", "build"]);

if (python) {
  run(process.execPath, ["scripts/build/notebook.js"]);
  run(python, ["-m", "pytest"]);
}
const programs = {
  ETASCOPE_TEST_COMMAND: join(CARGO_FOLDER, "debug", "etascope"),
  ETASCOPE_TEST_PYTHON: python ?? "",
};
run("npx", ["vitest", "run"], programs);
run("npx", ["playwright", "test"], programs);
if (!python) say(`${NO_PYTHON}, so the tests of the Python package were skipped.`);
