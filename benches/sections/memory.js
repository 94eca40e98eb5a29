// The page's peak memory on 100,000 nodes and a million links.
import { dragEta, drawn, idleApp, open } from "../harness/app.js";
import { residentMemory } from "../harness/browser.js";
import { plantedBlocks } from "../harness/etascope.js";
import { count, duration, megabytes } from "../harness/figures.js";
import { scaled } from "../harness/options.js";

/** As many as the worker queue ever uses, since each worker may hold a copy of the model. */
const CORES = 8;

/** @returns {Promise<import("../harness/report.js").Result>} */
export async function measure() {
  const network = plantedBlocks(scaled(100_000));
  const page = await idleApp(CORES);
  const resident = await residentMemory();
  const before = resident();
  let peak = before;
  const sampler = setInterval(() => {
    peak = Math.max(peak, resident());
  }, 100).unref();
  const opened = performance.now();
  await open(page, network);
  await drawn(page);
  const waited = performance.now() - opened;
  // The path's first batch ends before its third breakpoint shows.
  await page.getByTestId("breakpoint").nth(2).waitFor({ state: "attached" });
  await dragEta(page, { crossings: 2, steps: 20 });
  await drawn(page);
  clearInterval(sampler);
  const target = {
    what: "Memory in the page, 100,000 nodes and 1 million links",
    target: "Under 1 GB",
    measured: `${megabytes(peak)} at the peak; on screen after ${duration(waited)}`,
    met: peak < 1e9,
  };
  const detail = { Links: count(network.rows), "Before opening": megabytes(before) };
  return { targets: [target], details: [detail] };
}
