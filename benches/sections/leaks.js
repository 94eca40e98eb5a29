// Whether the page and its workers hold more memory after much use than after a little.
import { sum } from "d3-array";
import { dragEta, drawn, idleApp, open, pathIs } from "../harness/app.js";
import { megabytes } from "../harness/figures.js";
import { realOrGenerated } from "../harness/networks.js";
import { scaled } from "../harness/options.js";

/** @typedef {import("@playwright/test").Page} Page */

const EXAMPLES = ["airports", "school", "planted", "les-miserables", "karate"];
const ROUNDS = 5;
/** Compiled code and caches grow a little with use. */
const FLAT = 1.1;

/** Runs first in each worker. The browser's own gauge leaves wasm memory out. */
function exposeMemory() {
  const { instantiate } = WebAssembly;
  Reflect.set(WebAssembly, "instantiate", async (/** @type {[WebAssembly.Module]} */ ...given) => {
    const instance = await instantiate(...given);
    Reflect.set(self, "memory", instance.exports.memory);
    return instance;
  });
}

/**
 * Runs in the page, whose workers start from blobs of code.
 * @param {string} code
 */
function prefaceWorkers(code) {
  window.Blob = new Proxy(Blob, {
    construct: (Kind, [parts, options]) =>
      new Kind(options?.type?.includes("javascript") ? [code, ...parts] : parts, options),
  });
}

/**
 * The bytes that survive a collection, in the page and in every worker.
 * @param {Page} page
 * @returns {Promise<number>}
 */
async function held(page) {
  // The pool's idle workers end by themselves, and only the scene's own stays.
  for (let waits = 0; page.workers().length > 1 && waits < 100; waits++) {
    await page.waitForTimeout(200);
  }
  const { bytes } = await page.evaluate(() =>
    Reflect.get(performance, "measureUserAgentSpecificMemory").call(performance),
  );
  const wasm = page
    .workers()
    .map((worker) => worker.evaluate(() => Reflect.get(self, "memory").buffer.byteLength));
  return bytes + sum(await Promise.all(wasm));
}

/**
 * The memory after a round to warm up, and after each of `ROUNDS` more.
 * @param {Page} page
 * @param {() => Promise<void>} round
 * @returns {Promise<number[]>}
 */
async function overRounds(page, round) {
  const sizes = [];
  while (sizes.length <= ROUNDS) {
    await round();
    await pathIs(page, "done");
    await drawn(page);
    sizes.push(await held(page));
  }
  return sizes;
}

/** @type {(page: Page) => Promise<void>} ten changes, each cutting a search short */
async function changeNetworks(page) {
  for (const name of [...EXAMPLES, ...EXAMPLES]) {
    await page.getByTestId("example").selectOption(name);
    await page.waitForURL(new RegExp(`example=${name}`));
    await drawn(page);
  }
}

/** @returns {Promise<import("../harness/report.js").Result>} */
export async function measure() {
  const page = await idleApp();
  await page.addInitScript(prefaceWorkers, `(${exposeMemory})();`);
  await page.reload();
  await pathIs(page, "done");
  await open(page, realOrGenerated("cora", 2700));
  const drag = () => dragEta(page, { crossings: 2, steps: scaled(100) });
  const runs = {
    "1,000 slider moves": await overRounds(page, drag),
    "50 changes of network": await overRounds(page, () => changeNetworks(page)),
  };
  const targets = Object.entries(runs).map(([what, sizes]) => ({
    what: `No leaks over ${what}`,
    target: "Flat, wasm memory included",
    measured: `From ${megabytes(sizes[0])} to ${megabytes(sizes[ROUNDS])}`,
    met: sizes[ROUNDS] <= FLAT * sizes[0],
  }));
  const details = Object.entries(runs).map(([what, sizes]) => ({
    Use: what,
    "After each fifth": sizes.map(megabytes).join(", "),
  }));
  return { targets, details };
}
