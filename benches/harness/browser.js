// One Chromium at a time, and the built site on a free loopback port.
import { once as event } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, resolve } from "node:path";
import { chromium } from "@playwright/test";
import { sum } from "d3-array";
import { findBrowser, installBrowser } from "../../scripts/setup/browser.js";
import { output, ROOT, run } from "../../scripts/setup/programs.js";
import { once, options } from "./options.js";
import { software } from "./report.js";

/** @typedef {import("@playwright/test").Page} Page */

/** @type {Record<string, string>} the folders that are served, by the first part of the path */
const FOLDERS = { site: "dist", wasm: "www/engine/wasm", pages: "benches/pages" };
/** @type {Record<string, string>} */
const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".wasm": "application/wasm",
};

/** Only an isolated page may measure its memory, and the flag spares it a wait of 20 s. */
const ISOLATED = {
  "cross-origin-opener-policy": "same-origin",
  "cross-origin-embedder-policy": "require-corp",
};
const FLAGS = ["--enable-blink-features=ForceEagerMeasureMemory"];

/** @returns {Promise<string>} the server's origin */
async function buildAndServe() {
  const profile = options.smoke ? "quick" : "release";
  run("npm", ["run", "--silent", "build", "--", "--logLevel=warn"], {
    ETASCOPE_WASM_PROFILE: profile,
  });
  await installBrowser();
  const server = createServer(async (request, response) => {
    const [, folder, ...parts] = new URL(request.url ?? "", "http://127.0.0.1").pathname.split("/");
    try {
      const file = resolve(ROOT, FOLDERS[folder], ...parts);
      const body = await readFile(file);
      const type = TYPES[extname(file)] ?? "text/plain";
      response.writeHead(200, { "content-type": type, ...ISOLATED }).end(body);
    } catch {
      response.writeHead(404).end();
    }
  });
  await event(server.listen(0, "127.0.0.1").unref(), "listening");
  return `http://127.0.0.1:${/** @type {import("node:net").AddressInfo} */ (server.address()).port}`;
}

/**
 * Serves another folder, under this first part of the path.
 * @param {string} name
 * @param {string} folder
 * @returns {void}
 */
export function serveFolder(name, folder) {
  FOLDERS[name] = folder;
}

/** @type {import("@playwright/test").Browser | undefined} */
let browser;

/**
 * @param {string} path
 * @param {number} [cores] what the page is told about the machine
 * @returns {Promise<Page>}
 */
export async function newPage(path, cores) {
  const origin = await once("site", buildAndServe);
  browser ??= await chromium.launch({ executablePath: await findBrowser(), args: FLAGS });
  software.add(`Chromium ${browser.version()}`);
  const page = await browser.newPage({
    viewport: { width: 1440, height: 900 },
    serviceWorkers: "block",
  });
  page.setDefaultTimeout(120_000);
  if (cores) {
    await page.addInitScript((value) => {
      Object.defineProperty(navigator, "hardwareConcurrency", { value });
    }, cores);
  }
  await page.goto(`${origin}/${path}`);
  return page;
}

/** @returns {Promise<Page>} */
export function blankPage() {
  return newPage("pages/blank.html");
}

/**
 * The resident bytes of the processes that run the pages, their workers and their graphics.
 * @returns {Promise<() => number>}
 */
export async function residentMemory() {
  const session = await browser?.newBrowserCDPSession();
  const { processInfo = [] } = (await session?.send("SystemInfo.getProcessInfo")) ?? {};
  const ids = processInfo.filter(({ type }) => /renderer|gpu/i.test(type)).map(({ id }) => id);
  return () => {
    const sizes = output("ps", ["-o", "rss=", "-p", ids.join()]);
    if (!sizes) throw new Error("ps did not give the browser's memory");
    return 1024 * sum(sizes.split("\n"), Number);
  };
}

/** @returns {Promise<void>} */
export async function closeBrowser() {
  await browser?.close();
  browser = undefined;
}
