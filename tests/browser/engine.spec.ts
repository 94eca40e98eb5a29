import { readFileSync, writeFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { runCommand } from "../command.ts";
import { atEta, lookAt, open, settled, test, type, visit } from "./page.ts";

/** A bundled example as the two tables that a user would have, header first. */
function tables(example: string) {
  const { ids, attributes, networks } = JSON.parse(
    readFileSync(`www/examples/${example}.json`, "utf8"),
  );
  const [{ sources, targets, weights }] = networks;
  const [{ name, values, labels }] = attributes;
  return {
    links: [
      "source,target,weight",
      ...sources.map((source, row) => [ids[source], ids[targets[row]], weights[row]].join()),
    ],
    nodes: [`id,${name}`, ...ids.map((id, node) => `${id},${values[labels[node]]}`)],
  };
}

for (const cores of [1, 3]) {
  test(`with ${cores} in the worker queue and rows reversed, the page shows the native path`, async ({
    page,
  }, info) => {
    const write = (order: (rows: string[]) => string[]) =>
      Object.entries(tables("les-miserables")).map(([name, [header, ...rows]]) => {
        const path = info.outputPath(`${name}.csv`);
        writeFileSync(path, [header, ...order(rows)].join("\n"));
        return path;
      });
    const sweep = ["sweep", ...write((rows) => rows), "--attribute", "gender", "--format", "json"];
    const { segments } = JSON.parse(runCommand(sweep));

    await page.addInitScript((value) => {
      Object.defineProperty(navigator, "hardwareConcurrency", { value });
    }, cores);
    await visit(page, "example=karate");
    await open(
      page,
      write((rows) => rows.toReversed()),
    );
    await expect(page.getByTestId("breakpoint")).toHaveCount(segments.length - 1);
    for (const { eta_from, eta_to, codelength, modules } of segments) {
      const eta = (eta_from + (eta_to ?? eta_from + 1)) / 2;
      const bits = codelength.inter + codelength.intra + eta * codelength.metadata;
      expect(await atEta(page, eta)).toEqual({ eta, bits, modules });
    }
  });
}

test("a worker that crashes is replaced, and the search goes on", async ({ page }) => {
  const expected = await visit(page, "eta=1.5");
  await page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    const spared = new Set(["improve", "searchSlice"]);
    Worker.prototype.postMessage = function (message, transfer) {
      if (!spared.delete(message.path?.[0])) return postMessage.call(this, message, transfer);
      this.dispatchEvent(new ErrorEvent("error", { message: "out of memory" }));
      document.documentElement.dataset.crashes = String(2 - spared.size);
    };
  });
  await page.reload();
  expect(await settled(page)).toEqual(expected);
  await expect(page.locator("html")).toHaveAttribute("data-crashes", "2");
  await expect(page.getByTestId("notice")).toHaveCount(0);
});

test("of several quick choices the last one is shown", async ({ page }) => {
  const karate = await visit(page, "example=karate");
  await page.getByTestId("example").evaluate((select: HTMLSelectElement) => {
    for (const value of ["school", "airports", "planted", "karate"]) {
      select.value = value;
      select.dispatchEvent(new Event("change", { bubbles: true }));
    }
  });
  expect(await settled(page)).toEqual(karate);
  await expect(page).toHaveURL(/example=karate/);
});

test("a stopped search keeps the slider alive, and goes on to the same path", async ({ page }) => {
  const expected = await visit(page, "eta=1.5");
  const breakpoints = await page.getByTestId("breakpoint").count();
  // The path's searches never arrive, as if they were long, until the test lets them through.
  await page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message, transfer) {
      const held = message.path?.[0] === "searchSlice" && !document.documentElement.dataset.free;
      if (!held) postMessage.call(this, message, transfer);
    };
  });
  await page.reload();
  await page.getByRole("button", { name: "Stop" }).click();
  await type(page, "η", "3");
  const total = page.locator('[data-testid=codelength][data-eta="3"][data-state=settled]');
  await expect(total).toHaveAttribute("data-path", "filling");
  await lookAt(page, "Moved");
  await expect(page.getByTestId("moved-page")).toContainText("The search has stopped");
  await page.locator("html").evaluate((root) => root.setAttribute("data-free", "yes"));
  await page.getByRole("button", { name: "Go on" }).click();
  expect(await atEta(page, 1.5)).toEqual(expected);
  await expect(page.getByTestId("breakpoint")).toHaveCount(breakpoints);
});
