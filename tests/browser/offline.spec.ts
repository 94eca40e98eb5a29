import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, type Page } from "@playwright/test";
import { atEta, csv, open, pick, settled, test, visit } from "./page.ts";
import { buildCourse, ORIGIN, serve } from "./site.ts";
import { onEveryTab } from "./tabs.ts";

const LINKS = "source,target a,b b,c c,a c,d d,e e,f f,d";
const NODES = "id,team a,x b,x c,y d,y e,y f,y";
const HOSTILE = "</script><!--<script>";
const COURSE = {
  "README.md": "Not a network.",
  "karate.net": "*Vertices 3\n1 a\n2 b\n3 c\n*Edges\n1 2\n2 3\n",
  "teams/links.csv": LINKS.replaceAll(" ", "\n"),
  "teams/nodes.csv": NODES.replaceAll(" ", "\n"),
  "teams/example.json": JSON.stringify({ title: "Two teams", hint: HOSTILE }),
};

let folder: string;
let course: string;
let stopServing: (() => Promise<unknown>) | undefined;

test.use({ serviceWorkers: "allow", baseURL: ORIGIN });
test.beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), "etascope-"));
  const built = buildCourse(folder, COURSE);
  expect(built.status, built.stderr).toBe(0);
  course = built.site;
});
test.afterEach(() => stopServing?.());
test.afterAll(() => rmSync(folder, { recursive: true }));

async function keep(page: Page, path: string) {
  await page.goto(path);
  await settled(page);
  const script = `${ORIGIN}${path}service-worker.js`;
  await page.waitForFunction(
    (own) => navigator.serviceWorker.controller?.scriptURL === own,
    script,
  );
}

function cached(page: Page) {
  return page.evaluate(async () => {
    const stores = await Promise.all((await caches.keys()).map((name) => caches.open(name)));
    return (await Promise.all(stores.map((store) => store.keys()))).flat().map(({ url }) => url);
  });
}

/** Every part that loads late: the examples, the file readers, the dialogs and the tabs. */
async function useEverything(page: Page) {
  await pick(page, "example", "karate");
  expect((await atEta(page, 0)).modules).toBe(3);
  await expect(page.getByTestId("network")).toHaveAttribute("data-state", "settled");
  await open(page, [csv("links.csv", LINKS), csv("nodes.csv", NODES)]);
  expect((await atEta(page, Infinity)).modules).toBe(3);
  await page.getByRole("button", { name: "Share" }).click();
  await expect(page.getByRole("img", { name: "QR code" })).toBeVisible();
  await page.keyboard.press("Escape");
  await onEveryTab(page);
  await expect(page.locator(".notice.error")).toHaveCount(0);
}

async function showsTeams(page: Page) {
  await pick(page, "example", "course:teams");
  await expect(page.getByTestId("attribute")).toHaveValue("team");
  await expect(page.getByText(HOSTILE)).toBeVisible();
  expect((await atEta(page, 0)).modules).toBe(2);
}

test("after one visit the whole site reloads and optimizes offline", async ({ page, context }) => {
  stopServing = await serve({ "/a/b/": course });
  await keep(page, "a/b/");
  await stopServing();
  await context.setOffline(true);
  await page.goto("a/b/?from=mail#example=course:karate");
  await page.reload();
  await settled(page);
  await expect(page.getByText("3 nodes, 2 links")).toBeVisible();
  await showsTeams(page);
  await useEverything(page);
});

test("nothing is kept before the first partition has settled", async ({ page }) => {
  stopServing = await serve({ "/": "dist" });
  await page.addInitScript(() => {
    navigator.serviceWorker.register = async () => {
      await new Promise((next) => setTimeout(next));
      globalThis.wasmAtRegistration = performance
        .getEntriesByType("resource")
        .filter(({ name }) => name.endsWith(".wasm")).length;
    };
  });
  await visit(page);
  await expect.poll(() => page.evaluate(() => globalThis.wasmAtRegistration)).toBe(1);
});

test("a new version waits for open tabs, then replaces the old", async ({ page, context }) => {
  const folders = { "/": "dist" };
  stopServing = await serve(folders);
  await keep(page, "");
  const oldScripts = (await cached(page)).filter((url) => /index-.*\.js$/.test(url));
  const before = await open(page, [csv("links.csv", LINKS), csv("nodes.csv", NODES)]);

  folders["/"] = course;
  const second = await context.newPage();
  await visit(second);
  await second.evaluate(async () => (await navigator.serviceWorker.ready).update());
  await second.getByRole("button", { name: "Reload" }).click();
  await expect(second.getByText("other tabs are closed")).toBeVisible();
  await onEveryTab(second);
  await second.close();

  // The server has lost the old version's files, and this dialog has not loaded yet.
  await page.getByRole("button", { name: "Export" }).click();
  await expect(page.getByRole("dialog", { name: "Export" })).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(page.getByTestId("example")).not.toContainText("Two teams");
  await page.getByRole("button", { name: "Reload" }).click();
  await expect(page.getByTestId("example")).toContainText("Two teams");
  expect(await settled(page)).toEqual(before);
  expect(oldScripts).toHaveLength(1);
  await expect.poll(() => cached(page)).not.toContain(oldScripts[0]);
});

test("a plain reload takes up a version that waits", async ({ page }) => {
  const folders = { "/": "dist" };
  stopServing = await serve(folders);
  await keep(page, "");
  folders["/"] = course;
  await page.evaluate(async () => (await navigator.serviceWorker.ready).update());
  await expect(page.getByText("A new version")).toBeVisible();
  await page.reload({ waitUntil: "commit" });
  await expect(page.getByTestId("example")).toContainText("Two teams");
});

test("two copies on one host keep apart, even one inside the other", async ({ page }) => {
  stopServing = await serve({ "/outer/inner/": course, "/outer/": "dist" });
  await keep(page, "outer/");
  await keep(page, "outer/inner/");
  await stopServing();
  await page.goto("outer/");
  await settled(page);
  await expect(page.getByTestId("example")).not.toContainText("Two teams");
  await page.goto("outer/inner/");
  await settled(page);
  await showsTeams(page);
});

test("the single file downloads, and runs alone from file://", async ({ page, context }) => {
  stopServing = await serve({ "/": course });
  await visit(page);
  await page.getByRole("button", { name: "Share" }).click();
  const download = page.waitForEvent("download");
  await page.getByRole("link", { name: "as one file" }).click();
  const file = join(folder, "USB stick", "my copy.html");
  await (await download).saveAs(file);
  await stopServing();
  await context.setOffline(true);
  await page.goto(pathToFileURL(file).href);
  await settled(page);
  await showsTeams(page);
  await useEverything(page);
});

for (const [name, text, cause] of [
  ["bad.graphml", "<graphml><graph><edge", /bad\.graphml cannot be an example: .*line 1/],
  ["nodes.csv", NODES.replaceAll(" ", "\n"), /nodes\.csv cannot be an example: it holds no links/],
] as const) {
  test(`the build stops at ${name} among the teacher's examples, and says why`, () => {
    const { status, stderr } = buildCourse(join(folder, name), { [name]: text });
    expect(stderr).toMatch(cause);
    expect(status).toBe(1);
  });
}
