// Whether the page and its workers hold more memory after much use than after a little.
import { sum } from "d3-array";
import { dragEta, drawn, idleApp, open, pathIs } from "../harness/app.js";
import { megabytes } from "../harness/figures.js";
import { realOrGenerated } from "../harness/networks.js";
import { scaled } from "../harness/options.js";

/** @typedef {import("@playwright/test").Page} Page */

const EXAMPLES = ["airports", "school", "planted", "les-miserables", "karate"];
const ROUNDS = 5;
const MOST_WARM_UPS = 8;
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
  // A worker that paints has no wasm, and one that has just ended has nothing.
  const bytesOf = (/** @type {import("@playwright/test").Worker} */ worker) =>
    worker.evaluate(() => Reflect.get(self, "memory")?.buffer.byteLength ?? 0).catch(() => 0);
  const wasm = async () => (await Promise.all(page.workers().map(bytesOf))).filter(Boolean);
  // The queue's idle workers end by themselves, and only the scene's own stays.
  for (let waits = 0; (await wasm()).length > 1 && waits < 100; waits++) {
    await page.waitForTimeout(200);
  }
  const { bytes } = await page.evaluate(() =>
    Reflect.get(performance, "measureUserAgentSpecificMemory").call(performance),
  );
  return bytes + sum(await wasm());
}

/** @typedef {{ bytes: number, breakpoints: number }} Sample */

/**
 * A drag that finds a shorter code adds a partition, which is no leak. So rounds warm up until one
 * finds nothing, and then `ROUNDS` more are judged.
 * @param {Page} page
 * @param {() => Promise<void>} round
 * @returns {Promise<Sample[]>} one after each round
 */
async function overRounds(page, round) {
  /** @type {Sample[]} */
  const samples = [];
  const sample = async () => {
    await round();
    await pathIs(page, "done");
    await drawn(page);
    const breakpoints = await page.getByTestId("breakpoint").count();
    samples.push({ bytes: await held(page), breakpoints });
  };
  const grew = () => samples.at(-1)?.breakpoints !== samples.at(-2)?.breakpoints;
  do await sample();
  while (grew() && samples.length < MOST_WARM_UPS);
  for (let judged = 0; judged < ROUNDS; judged++) await sample();
  return samples;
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
  const targets = Object.entries(runs).map(([what, samples]) => {
    const [first, from, to] = [0, -1 - ROUNDS, -1].map((at) => samples.at(at)?.bytes ?? Number.NaN);
    return {
      what: `No leaks over ${what}`,
      target: "Flat, wasm memory included",
      measured: `From ${megabytes(from)} to ${megabytes(to)}; ${megabytes(first)} early in the warm-up`,
      met: to <= FLAT * from,
    };
  });
  const details = Object.entries(runs).map(([what, samples]) => ({
    Use: what,
    "After each round": samples.map(({ bytes }) => megabytes(bytes)).join(", "),
    Breakpoints: samples.map(({ breakpoints }) => breakpoints).join(", "),
  }));
  return { targets, details };
}
