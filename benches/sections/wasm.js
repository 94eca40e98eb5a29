// Our wasm in Chromium, against our native build and against Infomap's wasm.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { blankPage } from "../harness/browser.js";
import { timedPartition } from "../harness/etascope.js";
import { duration, excess, geometricMean, percent, steadyTime, times } from "../harness/figures.js";
import { infomapWasm } from "../harness/infomap-wasm.js";
import { largeNetworks } from "../harness/networks.js";

/**
 * Runs in the page.
 * @param {Worker} worker
 * @param {object} job
 * @returns {Promise<{ milliseconds: number, modules: number[] }>}
 */
function ask(worker, job) {
  return new Promise((resolve, reject) => {
    worker.onmessage = ({ data }) => (data.error ? reject(new Error(data.error)) : resolve(data));
    worker.onerror = () => reject(new Error("the worker did not load"));
    worker.postMessage(job);
  });
}

/**
 * @param {import("../harness/networks.js").Network} network
 * @returns {Promise<{ milliseconds: number, modules: number[] }>}
 */
async function ourWasm({ files, attribute }) {
  const page = await blankPage();
  const worker = await page.evaluateHandle(
    () => new Worker("search-worker.js", { type: "module" }),
  );
  const texts = files.map((file) => ({ name: basename(file), text: readFileSync(file, "utf8") }));
  /** @type {number[]} */
  let modules = [];
  const milliseconds = await steadyTime(async () => {
    const found = await worker.evaluate(ask, { files: texts, attribute });
    modules = found.modules;
    return found.milliseconds;
  });
  await page.close();
  return { milliseconds, modules };
}

/** @returns {Promise<import("../harness/report.js").Result>} */
export async function measure() {
  const costs = [];
  const leads = [];
  const details = [];
  const notes = [];
  let same = 0;
  for (const network of largeNetworks()) {
    const [native, wasm] = [await timedPartition(network), await ourWasm(network)];
    if (native.nodes.every((node, index) => (node.module ?? 0) === wasm.modules[index])) same++;
    const cost = wasm.milliseconds / native.search_ms;
    costs.push(cost);
    /** @type {import("../harness/report.js").Row} */
    const detail = {
      Network: network.name,
      "Our native": duration(native.search_ms),
      "Our wasm": duration(wasm.milliseconds),
      "Wasm over native": times(cost),
    };
    details.push(detail);
    try {
      const peer = await infomapWasm(network);
      const lead = peer.milliseconds / wasm.milliseconds;
      leads.push(lead);
      notes.push(...peer.notes);
      detail["Infomap's wasm"] = duration(peer.milliseconds);
      detail["Speed-up"] = times(lead);
      detail["Our bits over its"] = percent(excess(native.codelength.total, peer.bits));
    } catch (error) {
      notes.push(`No time for Infomap's wasm on ${network.name}. ${error}`);
    }
  }
  const [mostCost, leastLead] = [Math.max(...costs), Math.min(...leads)];
  const targets = [
    {
      what: "Browser speed, against native",
      target: "At most 1.5× our native time, with the same partition",
      measured: `${times(geometricMean(costs))}; at most ${times(mostCost)}; the same on ${same} of ${costs.length}`,
      met: mostCost <= 1.5 && same === costs.length,
    },
    {
      what: "Browser speed, against Infomap",
      target: "10× its wasm in the geometric mean, and slower on none",
      measured: `${times(geometricMean(leads))} over ${leads.length} networks; at least ${times(leastLead)}`,
      met: geometricMean(leads) >= 10 && leastLead >= 1,
    },
  ];
  return { targets, details, notes };
}
