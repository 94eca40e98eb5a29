import { expect } from "@playwright/test";
import { printed, table } from "./charts.ts";
import { settled, test, type } from "./page.ts";

const SMALL = "./#example=karate&tab=detectability&trial-nodes=30&trial-density=0.3&trials=2";

test("the experiment gives the command line's table, and a point opens its graph", async ({
  page,
}) => {
  await page.goto(SMALL);
  await expect(page.getByTestId("experiment")).toHaveAttribute("data-state", "done");
  const flags = "--nodes 30 --density 0.3 --trials 2 --format csv".split(" ");
  expect(await table(page, "detectability")).toEqual(printed("detectability", ...flags));

  await page.getByRole("button", { name: /at noise 0.25/ }).focus();
  for (const key of ["End", "ArrowUp", "ArrowDown"]) await page.keyboard.press(key);
  await expect(page.locator(".chart-tip")).toContainText("η 1, Δ 0.6, noise 0.25");
  await page.keyboard.press("Enter");
  await settled(page, 1);
  await expect(page).toHaveURL(
    /planted&nodes=30&density=0.3&delta=0.6&noise=0.25&network-seed=1000/,
  );
});

test("the paper's settings are one click, and the run can be stopped and go on", async ({
  page,
}) => {
  await page.goto(SMALL);
  await page.getByRole("button", { name: "As in Emmons and Mucha’s paper" }).click();
  const experiment = page.getByTestId("experiment");
  await expect(experiment).toContainText(/[1-9]\d* of 2,100 networks.*200 nodes.*Δ\* = 0.057/);
  await page.getByRole("button", { name: "Stop" }).click();
  await expect(experiment).toHaveAttribute("data-state", "stopped");
  const done = async () => Number(await experiment.getAttribute("data-done"));
  const stoppedAt = await done();
  await page.getByRole("button", { name: "Go on" }).click();
  await expect.poll(done).toBeGreaterThan(stoppedAt + 2);
});

test("an impossible setting is explained, and the last picture stays, pale", async ({ page }) => {
  await page.goto(SMALL);
  await expect(page.getByTestId("experiment")).toHaveAttribute("data-state", "done");
  await type(page, "Density", "2");
  await expect(page.getByTestId("experiment")).toContainText("density must be between 0 and 1");
  await expect(page.getByTestId("detectability")).toContainText("density 0.3");
  await expect(page.locator(".experiment-chart")).toHaveCSS("opacity", "0.25");
  await type(page, "Density", "0.3");
  await expect(page.locator(".experiment-chart")).toHaveCSS("opacity", "1");
});
