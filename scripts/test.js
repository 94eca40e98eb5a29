// Runs the Rust, unit and browser tests, the last against the site that `npm run build` wrote.
import { installBrowser } from "./setup/browser.js";
import { run, say } from "./setup/programs.js";
import { requireRust } from "./setup/toolchain.js";

if (!process.env.ETASCOPE_TEST_DATA) {
  say("ETASCOPE_TEST_DATA is unset, so the tests on reference data are skipped.");
}
requireRust();
await installBrowser();
run("cargo", ["test"]);
run("npx", ["vitest", "run"]);
run("npx", ["playwright", "test"]);
