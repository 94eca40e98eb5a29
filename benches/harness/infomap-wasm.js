// Installs Infomap's npm package in an ignored folder, and runs it in Chromium.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { run, say } from "../../scripts/setup/programs.js";
import { blankPage } from "./browser.js";
import { infomap } from "./infomap.js";
import { once, outFolder } from "./options.js";
import { LABELS_FILE, peerArgs, peerInput, SEEDS, tenTrials } from "./peer.js";
import { software } from "./report.js";

/** @typedef {import("./networks.js").Network} Network */
/** @typedef {import("./peer.js").PeerOutput & { firstTrial?: number }} TimedOutput with the milliseconds from getting the text to one trial's end */

const PACKAGE = "@mapequation/infomap";
const VERSION = "2.15.1";

/** @returns {string} the path of its script for browsers */
function install() {
  const folder = outFolder(`peers/npm-${VERSION}`);
  const script = join(folder, "node_modules", PACKAGE, "index.umd.js");
  if (!existsSync(script)) {
    say(`Installing ${PACKAGE} ${VERSION} from npm.`);
    const quiet = ["--silent", "--ignore-scripts", "--no-audit"];
    run("npm", ["install", "--prefix", folder, ...quiet, `${PACKAGE}@${VERSION}`]);
  }
  software.add(`${PACKAGE} ${VERSION}`);
  return script;
}

/**
 * Runs in the page.
 * @param {import("./peer.js").PeerJob & { labelsFile: string }} job
 * @returns {Promise<TimedOutput>}
 */
function inPage({ links, labels, args, limit, labelsFile }) {
  return new Promise((resolve, reject) => {
    let log = "";
    /** @type {number | undefined} */
    let firstTrial;
    const giveUp = () => resolve({ log, firstTrial });
    let timer = setTimeout(giveUp, limit);
    const start = performance.now();
    new (Reflect.get(window, "infomap").default)()
      .on("data", (/** @type {string} */ line) => {
        log += `${line}\n`;
        if (!line.includes("Done trial")) return;
        firstTrial ??= performance.now() - start;
        clearTimeout(timer);
        timer = setTimeout(giveUp, limit);
      })
      .on("error", (/** @type {string} */ message) => reject(new Error(message)))
      .on("finished", (/** @type {{ clu: string }} */ { clu }) => resolve({ log, clu, firstTrial }))
      .run({ network: links, args: args.join(" "), files: { [labelsFile]: labels } });
  });
}

/** @type {(job: import("./peer.js").PeerJob) => Promise<TimedOutput>} */
async function attempt(job) {
  const page = await blankPage();
  await page.addScriptTag({ path: once("install infomap wasm", install) });
  const output = await page.evaluate(inPage, { ...job, labelsFile: LABELS_FILE });
  // This also ends a worker that is still running.
  await page.close();
  return output;
}

/**
 * It runs at about native speed, but with some seeds a trial never ends. A limit for each
 * trial, of five native ones and time to start, catches that sooner than one for all ten.
 * @type {(network: Network) => Promise<number>}
 */
const trialLimit = async (network) => (await infomap(network)).milliseconds / 2 + 5000;

/**
 * The ten trials of Infomap's wasm at η 1, in its own worker.
 * @param {Network} network
 * @returns {Promise<import("./peer.js").PeerRun>}
 */
export async function infomapWasm(network) {
  return tenTrials("Infomap's wasm", network, await trialLimit(network), attempt);
}

/**
 * @param {Network} network
 * @returns {Promise<number>} `firstTrial` with the first seed whose trial ends
 */
export async function oneTrialWasm(network) {
  const [{ links, labels }, limit] = [peerInput(network), await trialLimit(network)];
  for (const seed of SEEDS) {
    const { firstTrial } = await attempt({ links, labels, args: peerArgs(1, seed), limit });
    if (firstTrial !== undefined) return firstTrial;
  }
  throw new Error(`Infomap's wasm ended no trial on ${network.name}.`);
}
