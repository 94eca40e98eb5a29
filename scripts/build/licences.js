// Writes licences.txt: our licence, and those of the packages, crates and data sets in the site.
import { linkedCrates } from "../licences/crates.js";
import { dataSets } from "../licences/data-sets.js";
import { packageIn, packagesOf } from "../licences/packages.js";
import { standardLibrary } from "../licences/standard-library.js";
import { licenceText } from "../licences/text.js";
import { ROOT } from "../setup/programs.js";
import { compilerFolders } from "../setup/toolchain.js";
import { buildServiceWorker } from "./service-worker.js";

export const LICENCES = "licences.txt";

/** @typedef {import("../licences/part.js").Part} Part */

/** @type {(parts: Part[]) => Part[]} */
const byName = (parts) => parts.sort((a, b) => a.name.localeCompare(b.name, "en"));

/**
 * @param {import("vite").Plugin} course The plugin that holds a teacher's networks.
 * @returns {import("vite").Plugin}
 */
export function licences(course) {
  /** @type {string[]} */
  const modules = [];
  /** @type {(outputs: import("./side-build.js").Output[]) => void} */
  const record = (outputs) => {
    modules.push(...outputs.flatMap((file) => (file.type === "chunk" ? file.moduleIds : [])));
  };
  /** @type {import("vite").Plugin} */
  const inWorkers = {
    name: "etascope:worker-licences",
    generateBundle: (_, bundle) => record(Object.values(bundle)),
  };
  return {
    name: "etascope:licences",
    apply: "build",
    config: () => ({ worker: { plugins: () => [inWorkers] } }),
    async generateBundle(_, bundle) {
      record(Object.values(bundle));
      // The real service worker comes later, since it lists this file.
      record([await buildServiceWorker(this.environment.getTopLevelConfig(), [])]);
      const text = licenceText({
        Etascope: [packageIn(ROOT)],
        "Data sets": await dataSets(course.api.abouts()),
        "npm packages": byName(packagesOf(modules)),
        "Rust crates": [...byName(linkedCrates()), ...standardLibrary(compilerFolders())],
      });
      // Few hosts name the encoding of a text file, so a byte order mark does.
      this.emitFile({ type: "asset", fileName: LICENCES, source: `\uFEFF${text}` });
    },
  };
}
