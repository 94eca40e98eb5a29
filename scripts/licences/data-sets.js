// The networks of the Data menu, with the source and licence that the page states for each.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runnerImport } from "vite";
import { ROOT } from "../setup/programs.js";
import { packageIn } from "./packages.js";

/** Its licence covers only its code, and it ships no text for its data. */
const NO_TEXT = "vega-datasets";

/** @typedef {{ title?: string, source?: string, licence?: string }} About */

/**
 * @param {About} about
 * @returns {import("./part.js").Part}
 */
function stated({ title = "", source, licence = "No licence is stated." }) {
  return { name: title, about: [source, licence].filter(Boolean).join("\n"), texts: [] };
}

/**
 * The text that scripts/examples.js kept of a package, or else that of the installed package.
 * @param {string} name
 * @returns {import("./part.js").LicenceText[]}
 */
function textsOf(name) {
  const kept = join(ROOT, "www/examples/licences", `${name}.txt`);
  if (existsSync(kept)) return [{ file: `LICENSE of ${name}`, text: readFileSync(kept, "utf8") }];
  return name === NO_TEXT ? [] : packageIn(join(ROOT, "node_modules", name)).texts;
}

/**
 * Data takes the text of each package that its licence names.
 * @param {About} about
 * @returns {import("./part.js").Part}
 */
function bundled(about) {
  if (!about.source || !about.licence) {
    throw new Error(`The example ${about.title} needs a source and a licence.`);
  }
  const named = [...about.licence.matchAll(/(?:npm|PyPI) package ([\w@/-]+)/g)];
  return { ...stated(about), texts: named.flatMap(([, name]) => textsOf(name)) };
}

/**
 * @param {About[]} course A teacher's networks.
 * @returns {Promise<import("./part.js").Part[]>}
 */
export async function dataSets(course) {
  /** @type {{ module: typeof import("../../www/state/examples.ts") }} */
  const { module } = await runnerImport(join(ROOT, "www/state/examples.ts"));
  return [...[...module.EXAMPLES.values()].map(bundled), ...course.map(stated)];
}
