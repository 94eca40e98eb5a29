// The npm packages that a bundle holds. Vite's build.license leaves out workers, the service worker
// and Vite's own helpers, and passes over a package without a text.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../setup/programs.js";
import { partIn } from "./part.js";

/**
 * @param {string} folder
 * @returns {import("./part.js").Part}
 */
export function packageIn(folder) {
  return partIn(folder, JSON.parse(readFileSync(join(folder, "package.json"), "utf8")));
}

/**
 * @param {string} id
 * @returns {string | undefined}
 */
function folderOf(id) {
  const [, bundler] = id.match(/^\0(vite|rolldown)\W/) ?? [];
  if (bundler) return join(ROOT, "node_modules", bundler);
  const path = id.replaceAll("\\", "/");
  // A clone may itself lie in a node_modules folder.
  const own = ROOT.replaceAll("\\", "/");
  if (path.startsWith(`${own}www/`)) return undefined;
  return path.match(/^\0?(.*\/node_modules\/(@[^/]+\/)?[^/]+)\//)?.[1];
}

/**
 * @param {Iterable<string>} moduleIds
 * @returns {import("./part.js").Part[]}
 */
export function packagesOf(moduleIds) {
  const folders = new Set([...moduleIds].flatMap((id) => folderOf(id) ?? []));
  return [...folders].map(packageIn).map((part) => ({
    ...part,
    // Vite's file goes on with the packages inside the tool, none of which reach the site.
    texts: part.texts.map(({ file, text }) => ({
      file,
      text: part.name.startsWith("vite ") ? text.split("# Licenses of bundled")[0] : text,
    })),
  }));
}
