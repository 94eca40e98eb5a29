// The suggested η, stability, the shuffle test within groups and the methods paragraph.
import { expect, type Page } from "@playwright/test";
import { seriousFindings } from "./axe.ts";
import { openDialog } from "./files.ts";
import { csv, lookAt, open, pick, reference, settled, test, visit } from "./page.ts";

const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();

test("the page says which η to report for the lawyers' practice, and why", async ({ page }) => {
  const files = reference("datasets/lazega/cowork.csv", "datasets/lazega/nodes.csv");
  await visit(page, "example=two-triangles");
  await open(page, files);
  await pick(page, "attribute", "practice");
  const line = page.getByTestId("suggestion");
  await expect(line).toContainText("There, the modules predict the labels well");
  const eta = Number(await line.getAttribute("data-eta"));
  await page.getByTestId("suggested-eta").press("Enter");
  await settled(page, eta);
  await press(page, "Which η?");
  await expect(page.getByTestId("which-eta-page")).toContainText(
    /58% at η 0.*only one way to choose η/,
  );
  await expect(page.getByTestId("steady-ranges").getByRole("listitem")).not.toHaveCount(0);
  expect(await seriousFindings(page)).toEqual([]);
  await press(page, "Methods paragraph…");
  await expect(page.getByRole("textbox", { name: "Paragraph" })).toHaveValue(
    new RegExp(`Emmons.*This suggested η = ${eta},.*The stability`, "s"),
  );
});

test("with too few labels, the page says why it suggests no η", async ({ page }) => {
  await visit(page, "example=two-triangles");
  await open(page, [
    csv("l.csv", "source,target a,b b,c c,d"),
    csv("n.csv", "id,t a,x b,x c,y d,y"),
  ]);
  await expect(page.getByTestId("suggestion")).toContainText(/No η can be suggested: .*(5|five)/);
  await expect(page.getByTestId("suggested-eta")).toHaveCount(0);
});

test("the grid passes the test against noise, and the line still warns", async ({ page }) => {
  await visit(page, "example=grid&effort=quick");
  const line = page.getByTestId("rewiring");
  await expect(line).toHaveAttribute("data-outcome", "structure");
  await expect(line.locator(".warning")).toContainText("change if we remove a few links");
  await press(page, "Can I trust it?");
  const colouring = page.getByLabel("Colour each node by its stability");
  await colouring.check();
  await expect(page).toHaveURL(/colour=stability/);
  await colouring.press("Escape");
  await expect(line).toBeVisible();
});

test("the list, the table and an export have the same stability", async ({ page }) => {
  await visit(page, "example=karate&colour=stability");
  const inList = page
    .getByTestId("module")
    .first()
    .getByRole("img", { name: /^Stability/ });
  const shown = Number(await inList.textContent());
  const dialog = await openDialog(page, "Export");
  await dialog.getByLabel(/Add stability/).check();
  const stabilities = async (name: string) => {
    const started = page.waitForEvent("download");
    await dialog.getByRole("button", { name, exact: true }).click();
    const text = Buffer.concat(await (await (await started).createReadStream()).toArray());
    const [header, ...rows] = text
      .toString()
      .trim()
      .split(/\r?\n/)
      .map((row) => row.split(","));
    return rows.map((row) => Number(row[header.indexOf("stability")]));
  };
  expect((await stabilities("Modules"))[0]).toBeCloseTo(shown + 0.005, 2);
  const least = Math.min(...(await stabilities("Nodes at this η")));
  await page.keyboard.press("Escape");
  await lookAt(page, "Nodes");
  const table = page.getByTestId("nodes-page");
  await table.getByRole("button", { name: "Stability" }).click();
  await expect(table.getByRole("row").nth(2)).toContainText(least.toFixed(2));
});

test("the shuffle test keeps its groups in the address, and corrects for several tests", async ({
  page,
}) => {
  await page.goto(
    "./#example=school&students=60&attribute=sex&tab=compare&compare=sex,grade&effort=quick&shuffles=19",
  );
  const figure = page.getByTestId("shuffles");
  await figure.getByLabel("school", { exact: true }).check();
  await figure.getByLabel("Test both attributes").check();
  await expect(page).toHaveURL(/within=school/);
  await page.reload();
  await expect(figure).toContainText("among nodes with the same “school”");
  await expect(page.getByTestId("holm").getByRole("row")).toHaveCount(3);
  await expect(page.getByTestId("holm")).toContainText("Set Shuffles to 39 or more");
});
