// The networks of the Data menu, with the source and licence that the page states for each.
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
 * Data from an npm package takes that package's text, so the package must be installed.
 * @param {About} about
 * @returns {import("./part.js").Part}
 */
function bundled(about) {
  if (!about.source || !about.licence) {
    throw new Error(`The example ${about.title} needs a source and a licence.`);
  }
  const [, name] = about.licence.match(/npm package ([\w@/-]+)/) ?? [];
  if (!name || name === NO_TEXT) return stated(about);
  return { ...stated(about), texts: packageIn(join(ROOT, "node_modules", name)).texts };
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
