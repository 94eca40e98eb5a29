// A part of the built site that has a licence, and how its texts are found.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

/** @typedef {{ file: string, text: string }} LicenceText */
/** @typedef {{ name: string, about: string, texts: LicenceText[] }} Part */

const LICENCE_FILE = /^((un)?licen[cs]es?|copying|copyright|notices?)([-_.]|$)/i;
const OTHER_FILE = /\.(html|json|toml|rs|[cm]?[jt]s)$/;

/**
 * The licence files in a folder, and all files in one such as LICENSES.
 * @param {string} folder
 * @returns {LicenceText[]}
 */
export function textsIn(folder) {
  /** @type {(file: string) => LicenceText[]} */
  const read = (file) =>
    statSync(join(folder, file)).isDirectory()
      ? readdirSync(join(folder, file)).flatMap((inner) => read(`${file}/${inner}`))
      : [{ file, text: readFileSync(join(folder, file), "utf8") }];
  return readdirSync(folder)
    .filter((file) => LICENCE_FILE.test(file) && !OTHER_FILE.test(file))
    .sort()
    .flatMap(read)
    .filter(({ text }) => text.trim());
}

/**
 * Throws if the folder has no licence text, as the part may not be copied without one.
 * @param {string} folder
 * @param {{ name: string, version: string, license?: string }} manifest
 * @returns {Part}
 */
export function partIn(folder, { name, version, license = "" }) {
  const texts = textsIn(folder);
  if (texts.length === 0) {
    throw new Error(`${name} ${version} goes into the site, but ${folder} has no licence text.`);
  }
  return { name: `${name} ${version}`, about: license, texts };
}
