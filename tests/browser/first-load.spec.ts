import { gzipSync } from "node:zlib";
import { expect } from "@playwright/test";
import { test, visit } from "./page.ts";

test("the first partition needs at most 300 kB gzipped, and no file reader", async ({ page }) => {
  test.skip(process.env.ETASCOPE_WASM_PROFILE === "quick", "quick wasm is not what ships");
  const urls = new Set<string>();
  page.on("request", (request) => urls.add(request.url()));
  await visit(page);
  const fetched = [...urls].filter((url) => url.startsWith("http"));
  expect(fetched.filter((url) => url.endsWith(".wasm"))).toEqual([
    expect.stringContaining("engine"),
  ]);
  let bytes = 0;
  for (const url of fetched) bytes += gzipSync(await (await page.request.get(url)).body()).length;
  expect(bytes).toBeLessThanOrEqual(300_000);
});
