import { readdirSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, type Page } from "@playwright/test";
import { serve } from "../../scripts/serve/server.js";
import { EXAMPLES } from "../../www/state/examples.ts";
import { settled, test } from "./page.ts";

const read = (file: string) => readFileSync(file, "utf8");
const built = () => read("dist/licences.txt").trim();

async function followLink(page: Page) {
  await page.getByText("Source", { exact: true }).click();
  const opened = page.context().waitForEvent("page");
  await page.getByRole("link", { name: "Licences" }).click();
  const notices = await opened;
  // A long text arrives in parts.
  await notices.waitForLoadState();
  return (await notices.locator("pre").textContent())?.trim();
}

test("the notices hold our licence, and that of each package, crate and data set", () => {
  const text = built();
  const words = (each: string) => each.trim().replace(/\s+/g, " ");
  // One each of the page, a late view, the layout's worker and the service worker, and of the data.
  const packages = ["preact", "marked", "d3-force", "workbox-routing"];
  const files = [
    "LICENSE",
    ...packages.map((name) => `node_modules/${name}/LICENSE`),
    "node_modules/graphology-generators/LICENSE.txt",
    ...readdirSync("www/examples/licences").map((file) => `www/examples/licences/${file}`),
  ];
  expect(files.filter((file) => !words(text).includes(words(read(file))))).toEqual([]);
  for (const name of packages) expect(text).toMatch(new RegExp(`^${name} \\d`, "m"));
  for (const { source, licence } of EXAMPLES.values())
    expect(text).toContain(`${source}\n${licence}`);

  // The messages of panics name the sources of many of the crates that are linked.
  const wasm = ["engine", "files"].map((name) => read(`www/engine/wasm/${name}_bg.wasm`)).join();
  const paths = wasm.matchAll(/registry[/\\]src[/\\][^/\\]+[/\\]([\w-]+?)-(\d+\.[^/\\]+)/g);
  const crates = [...new Set([...paths].map(([, name, version]) => `${name} ${version}`))];
  expect(crates.length).toBeGreaterThan(10);
  expect(crates.filter((crate) => !text.includes(`\n${crate}\n`))).toEqual([]);
  expect(text).toContain("\nRust's standard library\n");
  expect(text).not.toMatch(/^(clap|syn|vitest) \d/m);
});

test("the single file shows the notices", async ({ page }) => {
  await page.goto(pathToFileURL("dist/etascope.html").href);
  await settled(page);
  expect(await followLink(page)).toBe(built());
});

test.describe(() => {
  test.use({ serviceWorkers: "allow", baseURL: "http://127.0.0.1" });

  test("the site shows the notices offline", async ({ page }) => {
    const { address, close } = await serve({ port: 0, base: "/a/" });
    try {
      await page.goto(address);
      await page.waitForFunction(() => navigator.serviceWorker.controller);
    } finally {
      close();
    }
    await page.context().setOffline(true);
    expect(await followLink(page)).toBe(built());
  });
});
