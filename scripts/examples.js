// Writes the bundled examples in www/examples from npm packages: node scripts/examples.js
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { airports } from "./examples/airports.js";
import { fourShapes } from "./examples/four-shapes.js";
import { karate } from "./examples/karate.js";
import { lesMiserables } from "./examples/les-miserables.js";
import { ROOT, run } from "./setup/programs.js";

// Tens of megabytes that only this script needs, so they stay out of package.json.
const PACKAGES = [
  "vega-datasets@3.3.1",
  // Also in package.json, since the build reads its licence.
  "graphology-generators@0.11.2",
  "graphology@0.26.0",
  "d3-dsv@2.0.0",
];

const folder = mkdtempSync(join(tmpdir(), "etascope-examples-"));
try {
  run("npm", ["install", "--prefix", folder, "--ignore-scripts", "--no-audit", ...PACKAGES]);
  const packages = {
    require: createRequire(join(folder, "index.js")),
    vega: join(folder, "node_modules/vega-datasets/data"),
  };
  mkdirSync(join(ROOT, "www/examples"), { recursive: true });
  for (const [name, make] of Object.entries({
    "les-miserables": lesMiserables,
    karate,
    airports,
    "four-shapes": fourShapes,
  })) {
    writeFileSync(join(ROOT, `www/examples/${name}.json`), `${JSON.stringify(make(packages))}\n`);
  }
} finally {
  rmSync(folder, { recursive: true });
}
