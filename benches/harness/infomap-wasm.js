// Installs Infomap's npm package in an ignored folder, and runs it in Chromium.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { run, say } from "../../scripts/setup/programs.js";
import { blankPage } from "./browser.js";
import { infomap } from "./infomap.js";
import { once, outFolder } from "./options.js";
import { LABELS_FILE, tenTrials } from "./peer.js";
import { software } from "./report.js";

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
 * @returns {Promise<import("./peer.js").PeerOutput>}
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

/**
 * The ten trials of Infomap's wasm at η 1, in its own worker.
 * @param {import("./networks.js").Network} network
 * @returns {Promise<import("./peer.js").PeerRun>}
 */
export async function infomapWasm(network) {
  const path = once("install infomap wasm", install);
  // It runs at about native speed, but with some seeds a trial never ends. A limit for each
  // trial, of five native ones and time to start, catches that sooner than one for all ten.
  const limit = (await infomap(network)).milliseconds / 2 + 5000;
  return tenTrials("Infomap's wasm", network, limit, async (job) => {
    const page = await blankPage();
    await page.addScriptTag({ path });
    const output = await page.evaluate(inPage, { ...job, labelsFile: LABELS_FILE });
    // This also ends a worker that is still running.
    await page.close();
    return output;
  });
}
