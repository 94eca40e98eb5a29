// The page under the Content-Security-Policies and sandboxes of docs/hosting.md.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { expect, type Page, test } from "@playwright/test";
import { exported as exportedChart } from "./charts.ts";
import { assignCalls, CALLS, exported, sharedLink } from "./files.ts";
import { settled } from "./page.ts";
import { ORIGIN, serve } from "./site.ts";

const DOC = readFileSync("docs/hosting.md", "utf8");
const [SITE_POLICY, FILE_POLICY] = [...DOC.matchAll(/^default-src[^`]+/gm)].map(([policy]) =>
  policy.trim().replaceAll("\n", " "),
);
const VIEW = "#example=four-shapes";
const CHARTS = `${VIEW}&tab=compare&shuffles=19`;

const headers: Record<string, string> = {};
let stop: () => Promise<unknown>;
test.beforeAll(async () => {
  stop = await serve({ "/": "dist" }, headers);
});
test.afterAll(() => stop());
test.beforeEach(() => {
  delete headers["content-security-policy"];
});
test.use({ serviceWorkers: "allow" });

/** Opens the page under a policy, and returns a list that fills with what the policy blocks. */
async function under(page: Page, policy: string, address: string) {
  headers["content-security-policy"] = policy;
  const blocked: string[] = [];
  await page.exposeFunction("blocked", (what: string) => blocked.push(what));
  await page.addInitScript(() =>
    addEventListener("securitypolicyviolation", (event) =>
      window.blocked(`${event.effectiveDirective} ${event.blockedURI}`),
    ),
  );
  await page.goto(ORIGIN + address);
  return blocked;
}

/** A headless browser does not fetch the icon by itself. */
function iconLoads(page: Page) {
  return page.evaluate(() => {
    const icon = Object.assign(new Image(), { src: document.querySelector("[rel=icon]").href });
    return icon.decode().then(
      () => true,
      () => false,
    );
  });
}

/** Does what needs a part of the policy, and checks how the page fares without it. */
type Loss = (page: Page, blocked: string[]) => Promise<void>;

const says =
  (text: string | RegExp): Loss =>
  async (page) => {
    await expect(page.getByText(text).first()).toBeVisible();
    await expect(page.getByText(/memory|connection/)).toHaveCount(0);
  };

const LOSSES: Record<string, Loss> = {
  "script-src 'self'": says("must allow 'self' in script-src"),
  "script-src 'unsafe-inline'": says("Content-Security-Policy (script-src)"),
  "script-src 'wasm-unsafe-eval'": says("must allow 'wasm-unsafe-eval' in script-src"),
  "script-src 'sha256": async (page, blocked) => {
    await expect(page.getByTestId("compare")).toHaveAttribute("data-state", "done");
    await expect(page.getByText("needs JavaScript")).toBeHidden();
    expect(blocked).toEqual(["script-src-elem inline"]);
  },
  "worker-src blob:": says("must allow blob: in worker-src"),
  "worker-src 'self'": async (_, blocked) =>
    expect.poll(() => blocked).toEqual([`worker-src ${ORIGIN}service-worker.js`]),
  "connect-src 'self'": says("must allow 'self' in connect-src"),
  "connect-src data:": says("must allow data: in connect-src"),
  "style-src 'self'": says("must allow 'self' in style-src"),
  "style-src 'unsafe-inline'": says("must allow 'unsafe-inline' in style-src"),
  "img-src blob:": async (page, blocked) => {
    await page.getByTestId("price").getByText("PNG").click();
    await says("must allow blob: in img-src")(page, blocked);
  },
  "img-src data:": async (page) => expect(await iconLoads(page)).toBe(false),
};

test("the documented policy has the hash of the page's inline script", () => {
  const [, script] = /<script>(.*?)<\/script>/s.exec(readFileSync("dist/index.html", "utf8"));
  expect(SITE_POLICY).toContain(`'sha256-${createHash("sha256").update(script).digest("base64")}'`);
});

for (const [file, policy] of [
  ["index.html", SITE_POLICY],
  ["etascope.html", FILE_POLICY],
]) {
  test(`${file} works under its documented policy`, async ({ page }) => {
    const blocked = await under(page, policy, `${file}${CHARTS}&hide=present`);
    await exportedChart(page, "side-by-side", "PNG");
    await expect(page.getByRole("button", { name: "Present" })).toBeHidden();
    await page.getByRole("button", { name: "Explore", exact: true }).click();
    await page.getByTestId("open").setInputFiles(CALLS);
    await assignCalls(page);
    await expect(page).toHaveURL(/files=/);
    await settled(page);
    await exported(page, "PNG");
    expect(await sharedLink(page)).toContain("data=1.H4sI");
    if (file === "index.html") await page.waitForFunction(() => navigator.serviceWorker.controller);
    expect(await iconLoads(page)).toBe(true);
    await expect(page.getByTestId("notice")).toHaveCount(0);
    expect(blocked).toEqual([]);
  });

  const directives = policy.split("; ").map((directive) => directive.split(" "));
  for (const [name, ...sources] of directives.slice(1)) {
    for (const source of sources) {
      const part = `${name} ${source.replace(/(?<=sha256).*/, "")}`;
      test(`${file} needs ${part}`, async ({ page }) => {
        const less = directives.map((words) =>
          words.filter((word) => words[0] !== name || word !== source).join(" "),
        );
        await LOSSES[part](page, await under(page, less.join("; "), file + CHARTS));
      });
    }
  }
}

async function framed(page: Page, sandbox: string, file = "") {
  await page.goto(`${ORIGIN}service-worker.js`);
  await page.setContent(
    `<iframe sandbox="${sandbox}" src="${ORIGIN}${file}${VIEW}" width="1200" height="750"></iframe>`,
  );
  return page.frameLocator("iframe");
}

test("a sandbox that keeps the page from starting is named", async ({ page }) => {
  await expect((await framed(page, "")).getByText("sandbox (allow-scripts)")).toBeVisible();
  const frame = await framed(page, "allow-scripts");
  await expect(frame.getByRole("alert")).toContainText("must have allow-same-origin");
});

test("in the documented sandbox, columns are set and a table is exported", async ({ page }) => {
  const tokens = DOC.match(/(?<=^\| `)allow-[\w-]+/gm);
  const frame = await framed(page, tokens.join(" "));
  await frame.getByTestId("open").setInputFiles(CALLS);
  await assignCalls(frame);
  await expect(frame.getByText("6 nodes, 7 links")).toBeVisible();
  await frame.getByRole("button", { name: "Export" }).click();
  const download = page.waitForEvent("download");
  await frame.getByRole("button", { name: "Nodes at this η" }).click();
  await download;
  await expect(frame.getByRole("dialog")).toContainText("allow-downloads");
});

test("the single file runs without allow-same-origin, and says what a reload loses", async ({
  page,
}) => {
  const frame = await framed(page, "allow-scripts", "etascope.html");
  await frame.getByTestId("open").setInputFiles(CALLS);
  await assignCalls(frame);
  await expect(frame.getByTestId("notice")).toContainText("does not let it store anything");
});
