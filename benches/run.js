// npm run bench [-- SECTION... [--smoke] [--reuse-peers]]. The method is in docs/performance.md.
import { parseArgs } from "node:util";
import { installPackages } from "../scripts/setup/packages.js";
import { say, stop } from "../scripts/setup/programs.js";
import { options } from "./harness/options.js";
import { finalReport, saveReport, sectionReport } from "./harness/report.js";

// In the order of the table. A section is a file in sections/ that exports `measure`.
const SECTIONS = [
  "codelength",
  "scale",
  "nested",
  "thorough",
  "speed",
  "groups",
  "shapes",
  "wasm",
  "path",
  "release",
  "planted",
  "labels",
  "suggestion",
  "layers",
  "rewiring",
  "dragging",
  "growth",
  "tenfold",
  "cores",
  "workers",
  "reading",
  "picture",
  "live",
  "memory",
  "leaks",
  "load",
  "python",
  "million",
];

const { values, positionals } = parseArgs({ allowPositionals: true, strict: false });
const unknown = [
  ...positionals.filter((name) => !SECTIONS.includes(name)),
  ...Object.keys(values).filter((flag) => !["smoke", "reuse-peers"].includes(flag)),
];
if (unknown.length > 0) {
  stop(`"${unknown[0]}" is not one of ${SECTIONS.join(", ")}, --smoke, --reuse-peers.`);
}
options.smoke = "smoke" in values;
options.reusePeers = "reuse-peers" in values;

installPackages();
// Not imported above, since a fresh clone has no Playwright until here.
const { closeBrowser } = await import("./harness/browser.js");

/** @type {import("./harness/report.js").Finished[]} */
const finished = [];
for (const name of positionals.length > 0 ? new Set(positionals) : SECTIONS) {
  say(`Measuring ${name}.`);
  const start = performance.now();
  /** @type {import("./harness/report.js").Result} */
  let result;
  try {
    result = await (await import(`./sections/${name}.js`)).measure();
  } catch (error) {
    // The other sections are still worth their minutes.
    result = { targets: [], details: [], notes: [`FAILED: ${error}`] };
    process.exitCode = 1;
  }
  await closeBrowser();
  const section = { name, seconds: (performance.now() - start) / 1000, ...result };
  finished.push(section);
  console.log(sectionReport(section));
  say(`Saved to ${saveReport(finished)}.`);
}
console.log(finalReport(finished));
