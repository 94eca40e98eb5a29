// Reads a teacher's folder with the page's own readers. docs/hosting.md describes the folder.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, parse, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { runnerImport } from "vite";
import { ROOT } from "../setup/programs.js";

/** @typedef {{ name: string, about: Record<string, string>, json: string }} CourseExample */
/** @typedef {import("../../www/engine/reader-records.ts").InputFile} InputFile */
/** @typedef {import("../../www/engine/reader-records.ts").Reading} Reading */
/** @typedef {(files: InputFile[]) => Reading} Read */

const ABOUT = "example.json";
const FIELDS = ["title", "attribute", "hint", "source", "licence"];
const NOT_DATA = /^[.~]|\.md$|^(readme|licen[cs]e)(\.txt)?$|^(thumbs\.db|desktop\.ini)$/i;

/** @returns {Promise<Read>} */
async function startReader() {
  const folder = join(ROOT, "www/engine/wasm");
  const { initSync, read } = await import(pathToFileURL(join(folder, "files.js")).href);
  initSync({ module: readFileSync(join(folder, "files_bg.wasm")) });
  /** @type {{ module: typeof import("../../www/engine/given-positions.ts") }} */
  const { module } = await runnerImport(join(ROOT, "www/engine/given-positions.ts"));
  return (files) => {
    /** @type {Reading} */
    const reading = read(files);
    const { dataset, positions, refusal } = reading;
    if (refusal) throw new Error(refusal.message);
    return { ...reading, positions: dataset && module.givenPositions(dataset, positions) };
  };
}

/**
 * @param {string} folder
 * @returns {string[]}
 */
function entriesOf(folder) {
  return readdirSync(folder)
    .filter((name) => !NOT_DATA.test(name))
    .sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
}

/**
 * @param {string} path
 * @returns {Record<string, string>}
 */
function readAbout(path) {
  let about;
  try {
    about = JSON.parse(readFileSync(path, "utf8").trim());
  } catch (error) {
    throw new Error(`${ABOUT} is not valid JSON (${/** @type {Error} */ (error).message})`);
  }
  for (const [field, value] of Object.entries(about ?? {})) {
    if (FIELDS.includes(field) && typeof value === "string") continue;
    const found = `"${field}": ${JSON.stringify(value)}`;
    throw new Error(`${ABOUT} takes texts named ${FIELDS.join(", ")}, but has ${found}`);
  }
  return about ?? {};
}

/**
 * @param {string} path a file, or a folder of files that belong together
 * @param {Read} read
 * @returns {CourseExample}
 */
function readExample(path, read) {
  const { dir, base, name: stem } = parse(path);
  const alone = !statSync(path).isDirectory();
  const [folder, names] = alone ? [dir, [base]] : [path, entriesOf(path)];
  const files = names
    .filter((name) => name !== ABOUT)
    .map((name) => {
      if (statSync(join(folder, name)).isDirectory()) {
        throw new Error(`${name} is a folder, but an example's folder may hold only files`);
      }
      return { name, bytes: new Uint8Array(readFileSync(join(folder, name))) };
    });
  const { dataset, preview, title, positions } = files.length > 0 ? read(files) : {};
  if (preview) {
    const advice = "Name them in a first row, such as source,target,weight";
    throw new Error(`the columns of ${preview.file} are in doubt (${preview.reason}). ${advice}`);
  }
  if (!dataset) {
    throw new Error("it holds no links. Put a node table and its links in a folder of their own");
  }
  const about = names.includes(ABOUT) ? readAbout(join(folder, ABOUT)) : {};
  const attributes = dataset.attributes.map(({ name }) => name);
  if (about.attribute !== undefined && !attributes.includes(about.attribute)) {
    const known = attributes.join(", ") || "none";
    throw new Error(`${ABOUT} names the attribute "${about.attribute}", but the data has ${known}`);
  }
  const name = alone ? stem : base;
  const json = JSON.stringify({ ...dataset, positions }, (_, value) =>
    ArrayBuffer.isView(value) ? Array.from(/** @type {Uint32Array} */ (value)) : value,
  );
  return { name, about: { title: title || name, ...about }, json };
}

/**
 * @param {string} named the folder, relative to where npm was called
 * @returns {Promise<CourseExample[]>}
 */
export async function readCourse(named) {
  const folder = resolve(process.env.INIT_CWD ?? ".", named);
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new Error(`${folder} is not a folder.`);
  }
  const read = await startReader();
  /** @type {Map<string, CourseExample>} */
  const examples = new Map();
  for (const path of entriesOf(folder).map((entry) => join(folder, entry))) {
    try {
      const example = readExample(path, read);
      if (examples.has(example.name)) throw new Error(`another is named "${example.name}" too`);
      examples.set(example.name, example);
    } catch (error) {
      throw new Error(`${path} cannot be an example: ${/** @type {Error} */ (error).message}.`);
    }
  }
  if (examples.size === 0) throw new Error(`${folder} holds no networks.`);
  return [...examples.values()];
}
