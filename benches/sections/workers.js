// Two workers against one, in the page: the time to fill in a whole path.
import { idleApp, open, pathIs, until } from "../harness/app.js";
import { duration, times } from "../harness/figures.js";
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
  const [one, two] = [await wholePath(network, 1), await wholePath(network, 2)];
  const [speedUp, same] = [one.milliseconds / two.milliseconds, one.codes === two.codes];
  const target = {
    what: "Two cores, in the page",
    target: "Faster than one, with the same result",
    measured: `The path of \`${network.name}\` ${times(speedUp)}; ${same ? "the same" : "different"} codes`,
    met: same && speedUp > 1.05,
  };
  const details = [one, two].map((run, index) => ({
    "Cores reported": index + 1,
    "Workers of any kind": run.workers,
    Time: duration(run.milliseconds),
    "Bits at η 0, 0.5, 1 and 3": run.codes,
  }));
  return { targets: [target], details };
}
