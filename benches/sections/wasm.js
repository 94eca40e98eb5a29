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
  const rows = [];
  for (const network of largeNetworks()) {
    const native = await timedPartition(network);
    const [wasm, peer] = [await ourWasm(network), await infomapWasm(network)];
    const same = native.nodes.every((node, index) => (node.module ?? 0) === wasm.modules[index]);
    const [cost, lead] = [
      wasm.milliseconds / native.search_ms,
      peer.milliseconds / wasm.milliseconds,
    ];
    rows.push({ network, native, wasm, peer, same, cost, lead });
  }
  const [costs, leads] = [rows.map((row) => row.cost), rows.map((row) => row.lead)];
  const same = rows.filter((row) => row.same).length;
  return {
    targets: [
      {
        what: "Browser speed, against native",
        target: "At most 1.5× our native time, with the same partition",
        measured: `${times(geometricMean(costs))}; at most ${times(Math.max(...costs))}; the same on ${same} of ${rows.length}`,
        met: Math.max(...costs) <= 1.5 && same === rows.length,
      },
      {
        what: "Browser speed, against Infomap",
        target: "10× its wasm in the geometric mean, and slower on none",
        measured: `${times(geometricMean(leads))}; at least ${times(Math.min(...leads))}`,
        met: geometricMean(leads) >= 10 && Math.min(...leads) >= 1,
      },
    ],
    details: rows.map(({ network, native, wasm, peer, cost, lead }) => ({
      Network: network.name,
      "Our native": duration(native.search_ms),
      "Our wasm": duration(wasm.milliseconds),
      "Wasm over native": times(cost),
      "Infomap's wasm": duration(peer.milliseconds),
      "Speed-up": times(lead),
      "Our bits over its": percent(excess(native.codelength.total, peer.bits)),
    })),
    notes: rows.flatMap((row) => row.peer.notes),
  };
}
