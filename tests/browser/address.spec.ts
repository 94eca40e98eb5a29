import { expect } from "@playwright/test";
import { atEta, pick, settled, test, type, unfold, visit } from "./page.ts";

test("reload, Back and Forward restore example, attribute and η", async ({ page }) => {
  const karate = await visit(page, "example=karate&attribute=club&eta=0.7");
  await pick(page, "example", "les-miserables");
  await pick(page, "attribute", "");
  const novel = await atEta(page, 0.25);
  await expect(page).toHaveURL(/#example=les-miserables&attribute=&eta=0.25$/);

  await page.reload();
  expect(await settled(page, 0.25)).toEqual(novel);
  await page.goBack();
  await settled(page, 0);
  await page.goBack();
  await expect(page.getByTestId("attribute")).toHaveValue("gender");
  await page.goBack();
  await expect(page.getByTestId("example")).toHaveValue("karate");
  expect(await settled(page, 0.7)).toEqual(karate);
  await page.goForward();
  await expect(page.getByTestId("example")).toHaveValue("les-miserables");
});

test("bad parameters fall back to their defaults, each with a note", async ({ page }) => {
  await visit(page, "example=karate&attribute=belt&eta=-2&flow=teleport&tau=1");
  await expect(page.getByTestId("notice")).toContainText([
    /tau must be .* but is "1"/,
    /eta must be .* but is "-2"/,
    /attribute must be one of "club", but is "belt"/,
  ]);
  await expect(page).toHaveURL(/#example=karate&attribute=club&flow=teleport&eta=0$/);

  await page.goto("./#example=planted&nodes=60&delta=9");
  await expect(page.getByTestId("notice")).toContainText(/delta must be .* but is 9/);
  await expect(page).toHaveURL(/#example=planted&nodes=60&attribute=label&eta=0$/);
});

test("a generator's parameters are in the page and in the address", async ({ page }) => {
  const first = await visit(page, "example=planted&nodes=80&delta=0.38");
  await expect(page.locator("[data-testid=ami][data-attribute=group]")).toContainText("1.00");
  await unfold(page, "Parameters");
  await type(page, "Δ", "7");
  await expect(page.getByRole("alert")).toContainText("delta must be");
  expect(await settled(page)).toEqual(first);

  await page.getByRole("button", { name: "New seed" }).first().click();
  await expect(page).toHaveURL(/network-seed=\d+/);
  const second = await settled(page);
  await page.reload();
  expect(await settled(page)).toEqual(second);
});

test("a second attribute has a weight, a share and a place in the address", async ({ page }) => {
  const one = await visit(page, "example=planted&nodes=40&delta=0.1&eta=0.05");
  await unfold(page, "Settings");
  await page.getByLabel("Add an attribute").selectOption("group");
  await type(page, "Weight of group", "0.5");
  await expect(page).toHaveURL(/attribute=label&attribute=group:0.5/);
  expect((await settled(page)).bits).toBeGreaterThan(one.bits);
  const shares = await page.getByTestId("share").allTextContents();
  const [label, group] = shares.map((text) => Number(text.match(/(\d+)%/)?.[1]));
  expect(Math.abs(label + group - 100)).toBeLessThanOrEqual(1);

  await page.getByRole("combobox", { name: "Shapes show" }).selectOption("group");
  await expect(page.getByRole("list", { name: "Shapes show group" })).toBeVisible();
});

test("mutual links run both ways under directed flow, and jumps cost bits", async ({ page }) => {
  const lengths = [(await visit(page, "example=karate")).bits];
  await unfold(page, "Settings");
  for (const flow of ["directed", "teleport"]) lengths.push((await pick(page, "flow", flow)).bits);
  await expect(page.getByText("34 nodes, 156 links")).toBeVisible();
  await type(page, "τ", "0.3");
  await expect(page).toHaveURL(/flow=teleport&tau=0.3/);
  lengths.push((await settled(page)).bits);
  const [undirected, directed, teleport, moreJumps] = lengths;
  expect(directed).toBeCloseTo(undirected, 9);
  expect(teleport).toBeGreaterThan(undirected);
  expect(moreJumps).toBeGreaterThan(teleport);
});

test("a link is followed even if the view changes before the page hears of it", async ({
  page,
}) => {
  await visit(page);
  await page.getByTestId("eta-slider").evaluate((slider: HTMLInputElement) => {
    location.hash = "example=karate&eta=0.3";
    slider.value = "1";
    slider.dispatchEvent(new Event("input"));
  });
  await settled(page, 0.3);
  await expect(page.getByTestId("example")).toHaveValue("karate");
});
