// From opening a large network's files to its partition on screen, against one trial of Infomap.
import { drawn, firstPicture, idleApp, open } from "../harness/app.js";
import { closeBrowser } from "../harness/browser.js";
import { duration, inTurns, times } from "../harness/figures.js";
import { oneTrialWasm } from "../harness/infomap-wasm.js";
import { realOrGenerated } from "../harness/networks.js";

/**
 * In a new browser, so that no compiled code is left from an earlier visit.
 * @param {import("../harness/networks.js").Network} network
 * @returns {Promise<{ picture: number, bits: number, settled: number }>}
 */
async function visit(network) {
  await closeBrowser();
  const page = await idleApp();
  const opened = performance.now();
  await open(page, network);
  const bits = await page.evaluate(() =>
    Number(document.querySelector("[data-testid=codelength]")?.getAttribute("data-bits")),
  );
  await firstPicture(page);
  const picture = performance.now() - opened;
  await drawn(page);
  return { picture, bits, settled: performance.now() - opened };
}

/** @returns {Promise<import("../harness/report.js").Result>} */
export async function measure() {
  const network = realOrGenerated("facebook-pages", 22_000);
  /** @type {Awaited<ReturnType<typeof visit>>[]} */
  const visits = [];
  const [ours, firstTrial] = await inTurns([
    async () => {
      const seen = await visit(network);
      visits.push(seen);
      return seen.picture;
    },
    () => closeBrowser().then(() => oneTrialWasm(network)),
  ]);
  const target = {
    what: `First picture of \`${network.name}\``,
    target: "Before Infomap's wasm finishes one trial",
    measured: `${duration(ours)} against ${duration(firstTrial)}: ${times(firstTrial / ours)}`,
    met: ours < firstTrial,
  };
  const details = visits.map(({ picture, bits, settled }) => ({
    "Files to picture": duration(picture),
    "Its bits": bits.toFixed(4),
    "To the search's end": duration(settled),
  }));
  return { targets: [target], details };
}
