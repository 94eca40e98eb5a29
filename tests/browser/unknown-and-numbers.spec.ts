import { expect } from "@playwright/test";
import { seriousFindings } from "./axe.ts";
import { exported, LINKS, saved } from "./files.ts";
import {
  atEta,
  csv,
  lookAt,
  open,
  settled,
  stillPicture,
  test,
  type,
  unfold,
  visit,
} from "./page.ts";

test("a new file's blanks are unknown and get guesses, and an older address keeps them a label", async ({
  page,
}) => {
  await visit(page, "example=two-triangles");
  await open(page, [LINKS, csv("nodes.csv", "id,side 1,a 2, 3,a 4,b 5,b 6,")]);
  await expect(page).toHaveURL(/missing=unknown/);
  expect((await atEta(page, 5)).modules).toBe(2);
  const legend = page.getByRole("list", { name: "Shapes show side" }).getByRole("listitem");
  await expect(legend).toHaveText(["a", "b", "(unknown)"]);
  const plain = await stillPicture(page);
  await page.getByLabel("Show guesses").check();
  expect(await stillPicture(page)).not.toBe(plain);
  await page.getByRole("button", { name: "See the guesses" }).click();
  await expect(page.getByTestId("guesses-page")).toContainText(
    /2\(unknown\)a100%.*6\(unknown\)b100%/,
  );
  const { text } = await exported(page, "Nodes at this η");
  expect(text).toMatch(/side_guess,side_guess_share/);
  expect((await exported(page, "SVG")).text).toContain("A hollow shape is a guessed label.");

  await page.goto(page.url().replace("&missing=unknown", ""));
  await page.reload();
  await expect(legend).toHaveText(["a", "b", "missing"]);
  await page.getByTestId("missing-note").getByRole("button").click();
  await expect(legend).toHaveText(["a", "b", "(unknown)"]);
});

test("hidden labels are scored along η, beside two simpler ways to guess", async ({ page }) => {
  await visit(page, "example=les-miserables&eta=0");
  await lookAt(page, "Guess");
  await page.getByLabel("Share of the labels to hide").selectOption("0.3");
  await expect(page).toHaveURL(/hide-labels=0.3/);
  await expect(page.getByTestId("hidden-scores")).toContainText("of 23 hidden labels");
  await expect(
    page.getByTestId("hidden-labels").getByRole("button", { name: /CSV/ }),
  ).toBeEnabled();
  expect(await seriousFindings(page)).toEqual([]);
  const scores = () => page.locator("[data-testid^=guessed-by] b").allTextContents();
  await settled(page);
  const [byModules, ...simpler] = await scores();
  await atEta(page, 2);
  await expect.poll(scores).toEqual([expect.not.stringMatching(byModules), ...simpler]);
});

test("a new file's numbers are taken as numbers in every view", async ({ page }) => {
  const nodes = Array.from({ length: 14 }, (_, node) => node);
  await visit(page, "example=two-triangles");
  await open(page, [
    csv("ring.csv", `source,target ${nodes.map((it) => `n${it},n${(it + 1) % 14}`).join(" ")}`),
    csv("ages.csv", `id,age ${nodes.map((it) => `n${it},${20 + it}`).join(" ")}`),
  ]);
  await expect(page).toHaveURL(/attribute=age&numbers=age&/);
  await expect(page.getByTestId("explained")).toHaveText(/^Share of variance.*0\.\d\d$/);
  await expect(page.getByTestId("module").first()).toContainText(/age \d+ to \d+/);
  await unfold(page, "Settings");
  await type(page, "Precision of age", "0");
  await expect(
    page.getByText("precision must be a number that is above 0, and not infinite"),
  ).toBeVisible();
  await type(page, "Precision of age", "3");
  await expect(page).toHaveURL(/numbers=age:3&/);
  await page.goto(`${page.url()}&tab=compare`);
  await expect(page.getByTestId("compare")).toHaveAttribute("data-state", "done");
  await expect(page.getByTestId("side-by-side")).toContainText("share of variance");
  expect(await page.getByTestId("compare").innerHTML()).not.toContain("NaN");
  const withNumbers = page.url();
  await page.getByTestId("unordered-note").getByRole("button", { name: "Use 4 bins" }).click();
  await expect(page.getByTestId("shuffles")).toContainText("AMI with the labels");
  await expect(page.getByTestId("unordered-note")).toHaveCount(0);
  await page.goto(withNumbers.replace("tab=compare", "tab=walk"));
  await expect(page.getByText("The message needs one word for each label")).toBeVisible();
  await page.getByRole("button", { name: "Use 4 bins" }).click();
  await expect(page.getByRole("region", { name: "The walker" })).toBeVisible();
});

test("names in a survey that match nobody do not make two unrelated answers agree", async ({
  page,
}) => {
  const rows = Array.from({ length: 16 }, (_, at) =>
    [
      `Student${at}`,
      `Student${(at + 1) % 16};Stranger${at}`,
      ["red", "blue"][at % 2],
      ["bus", "bike"][(at >> 1) % 2],
    ].join(),
  );
  await visit(page, "example=two-triangles");
  await open(page, csv("form.csv", `name,friends,colour,travel ${rows.join(" ")}`));
  await expect(page.getByTestId("unknown-note")).toContainText("unknown for 16 nodes");
  const agreement = async (address: string) => {
    await page.goto(address);
    await page.reload();
    await expect(page.getByTestId("compare")).toHaveAttribute("data-state", "done");
    const { text } = await saved(
      page,
      page.getByRole("button", { name: "Export The AMI matrix as CSV" }),
    );
    return Number(/colour,labels,travel,labels,0,(.*)/.exec(text)?.[1]);
  };
  const address = `${page.url()}&tab=compare`;
  expect(await agreement(address)).toBeLessThan(0.01);
  expect(await agreement(address.replace("&missing=unknown", ""))).toBeGreaterThan(0.4);
  await expect(page.getByTestId("missing-note")).toBeVisible();
});
