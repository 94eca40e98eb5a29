// Two workers against one, in the page: the time to fill in a whole path.
import { idleApp, open, pathIs, until } from "../harness/app.js";
import { duration, inTurns, times } from "../harness/figures.js";
import { realOrGenerated } from "../harness/networks.js";

/**
 * @param {import("../harness/networks.js").Network} network
 * @param {number} cores
 * @returns {Promise<{ milliseconds: number, workers: number, codes: string }>}
 */
async function wholePath(network, cores) {
  const page = await idleApp(cores);
  await open(page, network);
  await pathIs(page, "done");
  // The layout would take one of the cores, so a second path is timed once it has settled.
  await until(page, "[data-testid=network][data-state=settled]");
  const began = performance.now();
  await page.evaluate(() => {
    location.hash += "&seed=2";
  });
  await pathIs(page, "filling");
  await pathIs(page, "done");
  const [milliseconds, workers] = [performance.now() - began, page.workers().length];
  const codes = [];
  for (const eta of ["0", "0.5", "1", "3"]) {
    await page.getByTestId("eta").fill(eta);
    await page.getByTestId("eta").press("Enter");
    const total = page.locator(`[data-testid=codelength][data-eta="${eta}"][data-state=settled]`);
    codes.push(await total.getAttribute("data-bits"));
  }
  await page.close();
  return { milliseconds, workers, codes: codes.join(", ") };
}

/** @returns {Promise<import("../harness/report.js").Result>} */
export async function measure() {
  const network = realOrGenerated("cora", 2700);
  /** @type {Awaited<ReturnType<typeof wholePath>>[]} */
  const last = [];
  const medians = await inTurns(
    [1, 2].map((cores, at) => async () => {
      last[at] = await wholePath(network, cores);
      return last[at].milliseconds;
    }),
  );
  const [speedUp, same] = [medians[0] / medians[1], last[0].codes === last[1].codes];
  const target = {
    what: "Two cores, in the page",
    target: "1.6× as fast as one, with the same result",
    measured: `The path of \`${network.name}\` ${times(speedUp)}; ${same ? "the same" : "different"} codes`,
    met: same && speedUp >= 1.6,
  };
  const details = last.map((run, index) => ({
    "Cores reported": index + 1,
    "Workers of any kind": run.workers,
    Time: duration(medians[index]),
    "Bits at η 0, 0.5, 1 and 3": run.codes,
  }));
  return { targets: [target], details };
}
