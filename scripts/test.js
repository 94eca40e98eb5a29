// Runs the Rust, Python, unit and browser tests, the last against the site that `npm run build` wrote.
import { installBrowser } from "./setup/browser.js";
import { run, say } from "./setup/programs.js";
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
requireRust();
await installBrowser();
const base = findPython();
const python = base && testEnvironment(base);
if (python) {
  run("cargo", ["test", ...CRATES], moduleVariables(python));
  buildModule(python, "dev");
  run(process.execPath, ["scripts/build/notebook.js"]);
  run(python, ["-m", "pytest"]);
} else {
  say(`${NO_PYTHON}, so the tests of the Python package are skipped.`);
  run("cargo", ["test"]);
}
run("npx", ["vitest", "run"]);
run("npx", ["playwright", "test"], { ETASCOPE_TEST_PYTHON: python ?? "" });
// Again, since the first is far up by now.
if (!python) say(`${NO_PYTHON}, so the tests of the Python package were skipped.`);
