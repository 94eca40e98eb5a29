// Our wasm in Chromium, against our native build and against Infomap's wasm.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { blankPage } from "../harness/browser.js";
import { partition } from "../harness/etascope.js";
import { duration, excess, geometricMean, inTurns, percent, times } from "../harness/figures.js";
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
 * @returns {Promise<{ native: number, wasm: number, same: boolean, bits: number }>} two times
 */
async function bothBuilds(network) {
  const { files, attribute } = network;
  const page = await blankPage();
  const worker = await page.evaluateHandle(
    () => new Worker("search-worker.js", { type: "module" }),
  );
  const texts = files.map((file) => ({ name: basename(file), text: readFileSync(file, "utf8") }));
  const inWasm = () => worker.evaluate(ask, { files: texts, attribute });
  const [{ nodes, codelength }, { modules }] = [partition(network), await inWasm()];
  const [native, wasm] = await inTurns([
    () => partition(network).search_ms,
    async () => (await inWasm()).milliseconds,
  ]);
  await page.close();
  const same = nodes.every((node, index) => (node.module ?? 0) === modules[index]);
  return { native, wasm, same, bits: codelength.total };
}

/** @returns {Promise<import("../harness/report.js").Result>} */
export async function measure() {
  const costs = [];
  const leads = [];
  const details = [];
  const notes = [];
  let same = 0;
  for (const network of largeNetworks()) {
    const ours = await bothBuilds(network);
    if (ours.same) same++;
    const cost = ours.wasm / ours.native;
    costs.push(cost);
    /** @type {import("../harness/report.js").Row} */
    const detail = {
      Network: network.name,
      "Our native": duration(ours.native),
      "Our wasm": duration(ours.wasm),
      "Wasm over native": times(cost),
    };
    details.push(detail);
    try {
      const peer = await infomapWasm(network);
      const lead = peer.milliseconds / ours.wasm;
      leads.push(lead);
      notes.push(...peer.notes);
      detail["Infomap's wasm"] = duration(peer.milliseconds);
      detail["Speed-up"] = times(lead);
      if (peer.bits) detail["Our bits over its"] = percent(excess(ours.bits, peer.bits));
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
