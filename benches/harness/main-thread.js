/** The detailed picture that follows a gesture is part of its cost. */
const AFTERMATH_MS = 1500;

/**
 * The processor time of the page's main thread, which other work on the machine hardly changes.
 * @param {import("@playwright/test").Page} page
 * @param {() => Promise<void>} act
 * @returns {Promise<number>} in milliseconds
 */
export async function mainThreadTime(page, act) {
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const spent = async () => {
    const { metrics } = await session.send("Performance.getMetrics");
    const seconds = metrics.find(({ name }) => name === "ThreadTime")?.value;
    if (seconds === undefined) throw new Error("Chromium did not give the thread's time");
    return 1000 * seconds;
  };
  const before = await spent();
  await act();
  await page.waitForTimeout(AFTERMATH_MS);
  const after = await spent();
  await session.detach();
  return after - before;
}
