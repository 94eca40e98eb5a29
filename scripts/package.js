// Builds what the npm package holds: the site in dist/ and the functions in lib/. npm runs this
// for `npm pack` and for an install from git.
import { cpSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, run } from "./setup/programs.js";

const { npm_command: command, INIT_CWD: calledFrom = ROOT } = process.env;
const here = realpathSync(calledFrom) === realpathSync(ROOT);
// npm also runs it for a plain install in the checkout, which should not take minutes.
if (!(here && (command === "install" || command === "ci"))) {
  // npm passes its own flags on, and these would stop the build's install of its tools.
  delete process.env.npm_config_dry_run;
  delete process.env.npm_config_global;
  delete process.env.npm_config_prefix;
  run("npm", ["run", "build"]);
  rmSync(join(ROOT, "lib"), { recursive: true, force: true });
  run("npx", ["tsc", "--project", "www/api"]);
  for (const file of ["files.js", "files_bg.wasm"]) {
    cpSync(join(ROOT, "www/engine/wasm", file), join(ROOT, "lib/engine/wasm", file));
  }
  // The records alone: the bindings' classes would demand the DOM's types of every user.
  const bindings = readFileSync(join(ROOT, "www/engine/wasm/files.d.ts"), "utf8");
  const records = bindings.slice(0, bindings.search(/^export (class|function) /m));
  writeFileSync(join(ROOT, "lib/engine/wasm/files.d.ts"), records);
}
