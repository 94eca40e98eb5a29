// Rust's standard library, from the notices that come with the compiler.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { textsIn } from "./part.js";

/** @typedef {import("./part.js").Part} Part */

const NAME = "Rust's standard library";
/** Where rustup and the Linux distributions put the notices. */
const FOLDERS = ["doc/rust", "licenses/rust", "doc/rustc-web", "doc/rustc"];
const NOTICES = "COPYRIGHT-library.html";
const ENTITIES = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"' }));

/**
 * @param {string} html
 * @returns {string}
 */
function plain(html) {
  return html
    .replace(/<[^>]*>/g, "")
    .replace(/&(?:#(\w+)|(\w+));/g, (whole, code, name) =>
      code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES.get(name) ?? whole),
    );
}

/**
 * @param {string} html
 * @returns {string}
 */
function lines(html) {
  return plain(html)
    .trim()
    .replace(/\s*\n\s*/g, "\n");
}

/**
 * @param {string} section One crate's, from the inside of its heading on.
 * @returns {Part}
 */
function dependency(section) {
  const [heading, rest] = section.split("</h3>");
  const files = rest.matchAll(/<summary>(.*?)<\/summary>\s*<pre>(.*?)<\/pre>/gs);
  return {
    name: `${heading.replace(/^\W+/, "")}, in ${NAME}`,
    about: lines(rest.split("<p><b>Notices")[0]),
    texts: [...files].map(([, file, text]) => ({ file: plain(file), text: plain(text) })),
  };
}

/**
 * @param {string} folder
 * @param {string[]} libraries The target's files. With none, no crate is left out.
 * @returns {Part[]}
 */
function fromNotices(folder, libraries) {
  const [own, ...sections] = readFileSync(join(folder, NOTICES), "utf8").split("<h3>");
  const about = lines(own.replace(/^.*?<\/ul>|<h2 id="out-of-tree.*/gs, ""));
  // The folder licenses/ also holds those of the compiler and its manual.
  const texts = textsIn(folder).filter(({ file }) =>
    about.includes(file.match(/^licenses\/(.*)\.txt$/)?.[1] ?? ""),
  );
  // Most of the crates serve other targets.
  const linked = sections.map(dependency).filter(({ name }) => {
    const library = `lib${name.replace(/-\d+\..*/, "").replaceAll("-", "_")}-`;
    return libraries.length === 0 || libraries.some((file) => file.startsWith(library));
  });
  return [{ name: NAME, about, texts }, ...linked];
}

/**
 * @param {{ sysroot: string, libraries: string }} folders The compiler's, and its wasm target's.
 * @returns {Part[]}
 */
export function standardLibrary({ sysroot, libraries }) {
  for (const folder of FOLDERS.map((each) => join(sysroot, "share", each)).filter(existsSync)) {
    const parts = existsSync(join(folder, NOTICES))
      ? fromNotices(folder, existsSync(libraries) ? readdirSync(libraries) : [])
      : [{ name: NAME, about: "", texts: textsIn(folder) }];
    if (parts.every(({ texts }) => texts.length > 0)) return parts;
  }
  const advice = "Use the Rust of https://rustup.rs, which has them";
  throw new Error(`${NAME} goes into the site, but ${sysroot} lacks its licence texts. ${advice}.`);
}
