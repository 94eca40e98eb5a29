import { expect } from "@playwright/test";
import { table } from "./charts.ts";
import { exported, NO_FLOW } from "./files.ts";
import { open, pick, settled, test, type, unfold, visit } from "./page.ts";

test.beforeEach(async ({ page }) => {
  await visit(page, "example=four-shapes&shuffles=19&matrix-eta=inf");
  await open(page, NO_FLOW);
  await unfold(page, "Settings");
  await pick(page, "flow", "directed");
  await type(page, "η", "inf");
});

test("the path's tables end with the partition at η = ∞", async ({ page }) => {
  const { modules } = await settled(page, Infinity);
  const [header, ...rows] = (await exported(page, "Path")).text
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  expect(rows.slice(-2).map((cells) => Number(cells[header.indexOf("modules")]))).toEqual([
    modules - 1,
    modules,
  ]);
  const lastCells = (await exported(page, "Nodes at every segment")).text.match(/[^,\n]+$/gm);
  expect(new Set(lastCells.slice(1)).size).toBe(modules);
});

test("Compare's matrix and tables have the partition at η = ∞", async ({ page }) => {
  const { modules } = await settled(page, Infinity);
  await page.getByRole("button", { name: "Compare", exact: true }).click();
  await expect(page.getByTestId("compare")).toHaveAttribute("data-state", "done");
  const [finite, infinite] = (await table(page, "entropies")).slice(-2);
  expect(infinite).toMatchObject({ eta_from: "inf", modules });
  expect(infinite.ami).toBeGreaterThan(Number(finite.ami) + 0.1);
  const ami = expect.closeTo(Number(infinite.ami), 10);
  expect((await table(page, "matrix")).at(-1)).toMatchObject({ eta: "inf", ami });
  for (const figure of ["pairs", "price"]) {
    expect((await table(page, figure)).at(-1)).toMatchObject({ eta_from: "inf", ami });
  }
});
