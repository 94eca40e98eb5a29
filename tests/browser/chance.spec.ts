// The test against rewired networks, margins, and other answers.
import { expect, type Page } from "@playwright/test";
import { seriousFindings } from "./axe.ts";
import { exported, file, LINKS, NODES, openDialog } from "./files.ts";
import { ask, atEta, csv, lookAt, open, picture, stillPicture, test, visit } from "./page.ts";

const verdict = (page: Page) => page.getByTestId("rewiring");
const press = (page: Page, name: string) => page.getByRole("button", { name }).click();
const row = async (page: Page, name: string) => {
  const cells = page.getByTestId("answers").getByRole("row", { name }).getByRole("cell");
  await expect(cells).toHaveCount(2);
  return (await cells.allTextContents()).map(Number);
};

test("a random graph is called noise without a click", async ({ page }) => {
  await visit(page, "example=random");
  await expect(verdict(page)).toContainText("they may be noise");
  await press(page, "Can I trust it?");
  await expect(verdict(page)).toContainText(/code by [\d.]+%.* usually .*%.* may be noise/);
});

test("a real network's verdict opens the distribution and a rewired network", async ({ page }) => {
  await visit(page, "example=les-miserables");
  await expect(verdict(page)).toHaveAttribute("data-p", "0.01");
  await expect(verdict(page)).toContainText(/stronger than in random networks.* are stable/);
  await press(page, "Can I trust it?");
  await expect(verdict(page)).toContainText(/code by 21%.* shorten the code by \d+ to \d+%/);
  await press(page, "See the random (rewired) networks");
  const dialog = page.getByRole("dialog");
  await expect(dialog).toContainText("does not make each module real");
  await expect(dialog).toContainText(/Explore shows \d+ modules at η .* always uses η 0/);
  await expect(dialog.getByTestId("network")).toHaveCount(2);
  expect(await seriousFindings(page)).toEqual([]);
});

test("a star gets no p", async ({ page }) => {
  await visit(page, "example=karate");
  await open(page, [csv("star.csv", "source,target a,b a,c a,d a,e a,f")]);
  await expect(verdict(page)).toContainText("We cannot test these modules");
  await expect(verdict(page)).not.toHaveAttribute("data-p");
});

test("past 20,000 links the test waits to be asked, and it can be stopped", async ({ page }) => {
  await visit(page, "example=planted&nodes=480&attribute=&effort=quick");
  await expect(verdict(page)).toHaveAttribute("data-state", "stopped");
  await press(page, "Test the modules");
  await expect(verdict(page)).toHaveAttribute("data-state", "running");
  await press(page, "Stop the test");
  await expect(verdict(page)).toHaveAttribute("data-state", "stopped");
});

test("the ring of cliques shows both answers, and each wins by its own measure", async ({
  page,
}) => {
  await visit(page, "example=cliques");
  const [modules, lengths, modularities] = [
    await row(page, "Modules"),
    await row(page, "L at η 0"),
    await row(page, "Modularity"),
  ];
  expect(modules[0]).toBe(20);
  expect(modules[1]).toBeLessThan(14);
  expect(lengths[0]).toBeLessThan(lengths[1]);
  expect(modularities[0]).toBeLessThan(modularities[1]);
  await expect(page.getByTestId("answer")).toHaveCount(2);
  await page.getByLabel(/Pick out the/).check();
  await expect(page.getByTestId("row-count")).toHaveText(`${4 * (20 - modules[1])} nodes`);
  expect(await seriousFindings(page)).toEqual([]);
  await page.getByLabel("Compare with").selectOption("attribute:clique");
  await expect(page.getByText("The two are the same.")).toBeVisible();
  await press(page, "Back to modules");
  await expect(page.getByTestId("network")).toHaveCount(1);
});

test("the labels, η 0 and a file are scored beside the best found", async ({ page }) => {
  await visit(page, "example=karate");
  await open(page, [LINKS, NODES]);
  await atEta(page, 2);
  await ask(page, "Louvain");
  const lengths = () => row(page, "L at η 2");
  await page.getByLabel("Compare with").selectOption("labels");
  await expect.poll(lengths).toEqual([2.822, 2.93]);
  await page.getByLabel("Compare with").selectOption("eta-0");
  await expect.poll(lengths).toEqual([2.822, 3.306]);
  const partition = page.getByTestId("open-partition");
  await partition.setInputFiles(file("short.clu", "# node_id module\n1 1\n2 1\n"));
  await expect(page.getByRole("alert")).toContainText("no module for 4 nodes");
  await partition.setInputFiles(csv("mine.csv", "id,module 0,z 1,a 2,a 3,b 4,b 5,c 6,c"));
  await expect(page.getByTestId("answer").last()).toContainText("mine.csv: 3 modules");
});

test("margins are in the table, on the canvas and on request in an export", async ({ page }) => {
  await visit(page, "example=karate");
  const before = await stillPicture(page);
  await visit(page, "example=karate&colour=margin");
  await expect.poll(() => picture(page)).not.toBe(before);
  expect((await exported(page, "Nodes at this η")).text).not.toContain("margin");
  const dialog = await openDialog(page, "Export");
  await dialog.getByLabel(/margin/).check();
  const started = page.waitForEvent("download");
  await dialog.getByRole("button", { name: "Nodes at this η" }).click();
  const lines = Buffer.concat(await (await (await started).createReadStream()).toArray())
    .toString()
    .split("\n");
  expect(lines[0]).toBe("\uFEFFid,club,margin,module,flow");
  await page.keyboard.press("Escape");
  await lookAt(page, "Nodes");
  const ofLastNode = Number(Number(lines[34].split(",")[2]).toPrecision(2));
  await expect(page.getByTestId("nodes-page").getByRole("row").nth(2)).toContainText(
    String(ofLastNode),
  );
});

test("Compare says where the modules already follow an attribute", async ({ page }) => {
  await page.goto(
    "./#example=school&students=300&attribute=school&tab=compare&compare=school&effort=quick",
  );
  await expect(page.getByText("The modules already follow school at η 0.")).toBeVisible();
});
