import { expect, type Page } from "@playwright/test";
import { exported, file, sharedLink } from "./files.ts";
import { beatOptimizer, settled, test, type, visit } from "./page.ts";

/** On the first example the control is folded away. */
async function visitNovel(page: Page, fragment: string) {
  const found = await visit(page, fragment);
  await page.getByRole("button", { name: "Module size…" }).click();
  await expect(page.getByTestId("size-slider")).toBeFocused();
  return found;
}

async function atSize(page: Page, size: number) {
  await type(page, "Markov time", String(size));
  const named = new RegExp(size === 1 ? "^(?!.*markov-time)" : `markov-time=${size}&`);
  await expect(page).toHaveURL(named);
  return settled(page);
}

/** From now on no search gets an answer, so only what was found before can show. */
function stopSearches(page: Page) {
  return page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message, transfer) {
      if (!["searchSlice", "improve"].includes(message.path?.[0]))
        postMessage.call(this, message, transfer);
    };
  });
}

test("a drag gives larger modules before it ends, keeps η, and is one step back", async ({
  page,
}) => {
  const before = await visitNovel(page, "eta=0.7");
  const { x, y, width, height } = await page.getByTestId("size-slider").boundingBox();
  await page.mouse.move(x + 0.5 * width, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + 0.9 * width, y + height / 2, { steps: 12 });
  await expect.poll(async () => (await settled(page)).modules).toBeLessThan(before.modules / 2);
  await page.mouse.up();
  await expect(page).toHaveURL(/markov-time=[\d.]+&eta=0.7$/);
  const after = await settled(page, 0.7);
  await page.goBack();
  await expect.poll(() => settled(page)).toEqual(before);
  await page.goForward();
  await page.reload();
  expect(await settled(page)).toEqual(after);
});

test("a size that was left needs no search, and a new one leaves the old on screen", async ({
  page,
}) => {
  const first = await visitNovel(page, "eta=1");
  const ticks = await page.getByTestId("breakpoint").count();
  const second = await atSize(page, 2);
  expect(second.bits).toBeGreaterThan(first.bits);
  await stopSearches(page);
  expect(await atSize(page, 1)).toEqual(first);
  await expect(page.getByTestId("breakpoint")).toHaveCount(ticks);
  await type(page, "Markov time", "3");
  await expect(page.getByTestId("codelength")).not.toHaveAttribute("data-state", "settled");
  await expect(page.getByTestId("codelength")).toHaveAttribute("data-bits", String(first.bits));
  await expect(page.getByTestId("breakpoint")).toHaveCount(ticks);
});

test("a size that is no size says why, and changes nothing", async ({ page }) => {
  const before = await visit(page, "markov-time=2");
  await type(page, "Markov time", "0");
  await expect(page.getByRole("alert")).toContainText("a number that is above 0, and not infinite");
  expect(await settled(page)).toEqual(before);
});

test("the user's partition is scored at the size, also on a path that was kept", async ({
  page,
}) => {
  const { bits } = await visit(page, "example=karate&markov-time=0.5");
  await atSize(page, 1);
  await atSize(page, 0.5);
  await beatOptimizer(page);
  const own = page.getByTestId("own-length");
  await page.getByRole("button", { name: "Merge all" }).click();
  await expect(own).not.toHaveAttribute("data-bits", String(bits));
  await page.getByRole("button", { name: "Copy the best" }).click();
  await expect(own).toHaveAttribute("data-bits", String(bits));
});

test("both settings go into links, captions, file names and the workspace", async ({ page }) => {
  const before = await visit(page, "example=karate&markov-time=0.5&multilevel=1&eta=0.3");
  expect(await sharedLink(page)).toContain("markov-time=0.5&multilevel=1");
  const picture = await exported(page, "SVG");
  expect(picture.name).toBe("Karate-club-size-0.5-hierarchy-eta-0.3.svg");
  expect(picture.text).toContain("(Markov time) 0.5");
  const { name, bytes } = await exported(page, "Workspace file");
  await visit(page, "example=four-shapes");
  await stopSearches(page);
  await page.getByTestId("open").setInputFiles(file(name, bytes));
  await expect(page).toHaveURL(/files=.*markov-time=0.5&multilevel=1&eta=0.3/);
  await expect(page.getByTestId("codelength")).toHaveAttribute("data-bits", String(before.bits));
});

test("Compare finds the modules that Explore does at that size", async ({ page }) => {
  const plain = await visit(page, "example=karate");
  const { modules } = await atSize(page, 0.5);
  expect(modules).not.toBe(plain.modules);
  await page.getByRole("button", { name: "Compare", exact: true }).click();
  const first = page.getByTestId("side-by-side").locator(".side").first();
  await expect(first).toContainText(`${modules} modules`);
  await type(page, "Markov time", "1");
  await expect(first).toContainText(`${plain.modules} modules`);
});

for (const [view, left] of [
  ["tab=walk", undefined],
  ["tab=detectability", undefined],
  ["tab=compare", "markov-time=2"],
  ["edit=1", "markov-time=2"],
]) {
  test(`${view} says what it cannot show, and resets only that`, async ({ page }) => {
    await page.goto(`./#example=four-shapes&markov-time=2&multilevel=1&${view}`);
    const offer = page.getByTestId("scale-reset");
    await expect(offer).toContainText(left ? "cannot show a hierarchy" : "module size 2 or a");
    await offer.getByRole("button").click();
    await expect(offer).toBeHidden();
    await expect(page).not.toHaveURL(/multilevel/);
    expect(page.url().match(/markov-time=2/)?.[0]).toBe(left);
  });
}

test("a module keeps its colour as it grows, and has its old one on the way back", async ({
  page,
}) => {
  const colourOf = async (name: string) => {
    const { text } = await exported(page, "GEXF");
    return text.slice(text.indexOf(`"${name}"`)).match(/<viz:color [^>]*>/)[0];
  };
  await visitNovel(page, "eta=1.3");
  const before = await colourOf("Myriel");
  await atSize(page, 2);
  expect(await colourOf("Myriel")).toBe(before);
  await atSize(page, 1);
  expect(await colourOf("Myriel")).toBe(before);
});

test("a hierarchy shortens the code, and its trees outlast a workspace and a change of size", async ({
  page,
}) => {
  const flat = await visit(page, "example=countries&markov-time=1&eta=0.3");
  await page.getByRole("switch", { name: "Hierarchy" }).check();
  await expect(page).toHaveURL(/multilevel=1/);
  const nested = await settled(page, 0.3);
  expect(nested.bits).toBeLessThan(flat.bits);
  const { text } = await exported(page, ".ftree");
  expect(text).toMatch(/^\d+:\d+:\d+ /m);
  expect(text).toContain("*Links");
  const { name, bytes } = await exported(page, "Workspace file");
  await atSize(page, 2);
  await stopSearches(page);
  await type(page, "Markov time", "1");
  await expect.poll(() => settled(page)).toEqual(nested);
  await page.getByTestId("open").setInputFiles(file(name, bytes));
  await expect(page).toHaveURL(/files=.*multilevel=1/);
  await expect(page.getByTestId("codelength")).toHaveAttribute("data-bits", String(nested.bits));
});
