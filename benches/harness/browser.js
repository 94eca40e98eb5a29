// One Chromium at a time, and the built site on a free loopback port.
import { once as event } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { chromium } from "@playwright/test";
import { findBrowser, installBrowser } from "../../scripts/setup/browser.js";
import { ROOT, run } from "../../scripts/setup/programs.js";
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
      const file = join(ROOT, FOLDERS[folder], ...parts);
      const body = await readFile(file);
      response.writeHead(200, { "content-type": TYPES[extname(file)] ?? "text/plain" }).end(body);
    } catch {
      response.writeHead(404).end();
    }
  });
  await event(server.listen(0, "127.0.0.1").unref(), "listening");
  return `http://127.0.0.1:${/** @type {import("node:net").AddressInfo} */ (server.address()).port}`;
}

/** @type {import("@playwright/test").Browser | undefined} */
let browser;

/**
 * @param {string} path
 * @param {number} [cores] what the page is told about the machine
 * @returns {Promise<Page>}
 */
async function newPage(path, cores) {
  const origin = await once("site", buildAndServe);
  browser ??= await chromium.launch({ executablePath: await findBrowser() });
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
 * Waits for the path. A locator looks only twice a second, which is too coarse for timing.
 * @param {Page} page
 * @param {"filling" | "done"} state
 * @returns {Promise<void>}
 */
export async function pathIs(page, state) {
  const selector = `[data-testid=codelength][data-path=${state}]`;
  await page.waitForFunction((css) => document.querySelector(css), selector, { polling: 10 });
}

/**
 * The app, with a network's files handed to it once its first example is done.
 * @param {import("./networks.js").Network} network
 * @param {number} [cores]
 * @returns {Promise<{ page: Page, opened: number }>} with the time at which it got the files
 */
export async function appWith(network, cores) {
  const page = await newPage("site/index.html#example=karate", cores);
  await pathIs(page, "done");
  const opened = performance.now();
  await page.getByTestId("open").setInputFiles(network.files);
  await page.getByTestId("attribute").selectOption(network.attribute);
  await pathIs(page, "filling");
  return { page, opened };
}

/** @returns {Promise<void>} */
export async function closeBrowser() {
  await browser?.close();
  browser = undefined;
}
