// From opening a large network's files to its partition on screen, against one trial of Infomap.
import { drawn, idleApp, open } from "../harness/app.js";
import { duration, times } from "../harness/figures.js";
import { infomapWasm } from "../harness/infomap-wasm.js";
import { realOrGenerated } from "../harness/networks.js";

/** @returns {Promise<import("../harness/report.js").Result>} */
export async function measure() {
  const network = realOrGenerated("facebook-pages", 22_000);
  const { firstTrial = Number.NaN, milliseconds } = await infomapWasm(network);
  const page = await idleApp();
  const opened = performance.now();
  await open(page, network);
  await drawn(page);
  const ours = performance.now() - opened;
  const target = {
    what: `First picture of \`${network.name}\``,
    target: "Before Infomap's wasm finishes one trial",
    measured: `${duration(ours)} against ${duration(firstTrial)}: ${times(firstTrial / ours)}`,
    met: ours < firstTrial,
  };
  const detail = {
    "Files to picture": duration(ours),
    "Infomap, text to first trial": duration(firstTrial),
    "Its mean trial alone": duration(milliseconds / 10),
  };
  return { targets: [target], details: [detail] };
}
