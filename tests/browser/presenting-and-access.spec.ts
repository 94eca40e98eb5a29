import { expect, type Page } from "@playwright/test";
import { CONTROLS } from "../../www/state/display-address.ts";
import { picture, settled, stillPicture, test, visit } from "./page.ts";

const typeSize = (page: Page) =>
  page.evaluate(() => Number.parseFloat(getComputedStyle(document.documentElement).fontSize));

async function press(page: Page, key: string) {
  await page.keyboard.press(key);
  return (await settled(page)).eta;
}

test("a clicker steps, blanks, ends and restarts a presentation", async ({ page }) => {
  await visit(page, "example=karate");
  const usual = await typeSize(page);
  await page.getByRole("button", { name: "Present" }).click();
  await expect.poll(() => typeSize(page)).toBeGreaterThan(1.3 * usual);
  await expect(page.getByRole("button", { name: "Export" })).toBeHidden();

  const first = await press(page, "PageDown");
  expect(first).toBeGreaterThan(0);
  // The slider and the menu have uses of their own for these keys.
  for (const testId of ["eta-slider", "example"]) {
    await page.getByTestId(testId).focus();
    expect(await press(page, "PageDown")).toBeGreaterThan(first);
    expect(await press(page, "ArrowLeft")).toBe(first);
  }
  await expect(page.getByTestId("example")).toHaveValue("karate");
  for (const key of ["b", "."]) {
    await page.keyboard.press(key);
    await expect(page.locator(".blank")).toBeVisible();
    expect(await press(page, "PageDown")).toBe(first);
    await expect(page.locator(".blank")).toBeHidden();
  }
  expect(await press(page, "PageUp")).toBe(0);

  await page.keyboard.press("q");
  await expect(page.getByRole("img", { name: "QR code" })).toBeVisible();
  await expect(page.getByRole("textbox", { name: "Link" })).not.toHaveValue(/mode=/);
  // A dialog's close event comes a frame late, and a quick second key gets there first.
  await page.evaluate(() => addEventListener("close", (event) => event.stopPropagation(), true));
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toBeHidden();
  await expect(page).toHaveURL(/mode=present/);
  await page.keyboard.press("Escape");
  await expect(page).not.toHaveURL(/mode=/);
  await page.keyboard.press("F5");
  await expect(page).toHaveURL(/mode=present/);
});

test("while presenting, a focused control gets its own keys, and no others", async ({ page }) => {
  await visit(page, "example=karate&mode=present");
  await press(page, "PageDown");
  const eta = await press(page, "PageDown");
  await page.getByRole("button", { name: "Who moved?" }).click();
  const moved = page.getByTestId("moved-page");
  await moved.getByRole("radio").first().check();

  const table = moved.getByRole("grid");
  await table.focus();
  expect(await press(page, "ArrowDown")).toBe(eta);
  await expect(table.locator(".active")).toHaveAttribute("aria-rowindex", "4");
  const before = await stillPicture(page);
  await page.getByRole("application").focus();
  expect(await press(page, "ArrowRight")).toBe(eta);
  await expect.poll(() => picture(page)).not.toBe(before);

  const box = page.getByTestId("eta");
  await box.focus();
  await page.keyboard.press("b");
  await page.locator(".blank").click();
  await box.focus();
  await page.keyboard.press("q");
  await expect(page.getByRole("img", { name: "QR code" })).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(box).toHaveValue(String(eta));

  for (const focused of [moved.getByRole("radio").first(), page.getByTestId("eta-slider")]) {
    await focused.focus();
    await page.keyboard.press("Escape");
    await expect(moved).toBeHidden();
    await expect(page).toHaveURL(/mode=present/);
    await page.getByRole("button", { name: "Who moved?" }).click();
  }
  await page.getByTestId("size-slider").focus();
  await page.keyboard.press("ArrowRight");
  await expect(page).toHaveURL(/markov-time=/);
  expect((await settled(page)).eta).toBe(eta);
});

for (const [width, height] of [
  [1920, 1080],
  [1024, 768],
]) {
  test(`on a projector of ${width} by ${height}, nothing needs a mouse to scroll`, async ({
    page,
  }) => {
    await page.setViewportSize({ width, height });
    for (const view of ["tab=walk&eta=2", "tab=lessons&lesson=modules&step=2&shown=1"]) {
      await page.goto(`./#${view}&example=four-shapes&mode=present`);
      await expect(page.locator(".entry").first()).toBeVisible();
      for (const entry of await page.locator(".entry").all()) {
        await expect(entry).toBeInViewport({ ratio: 0.95 });
      }
      const network = await page.getByRole("application").boundingBox();
      expect(network.width).toBeGreaterThan(width / 3);
    }
    await page.goto("./#tab=lessons&lesson=price&step=1&shown=1&mode=present");
    for (const part of ["[data-testid=answer]", "[data-control=ami]", ".eta-slider"]) {
      await expect(page.locator(part)).toBeInViewport({ ratio: 0.95 });
    }
    await page.getByRole("button", { name: "Detectability" }).click();
    await expect(page.locator(".chart-drawing")).toHaveCount(3);
    await expect(page.locator(".chart-drawing").last()).toBeInViewport({ ratio: 0.99 });
  });
}

test("the address hides each named control, and complains of other names", async ({ page }) => {
  await visit(page);
  for (const name of CONTROLS) {
    const shown = page.locator(`[data-control=${name}]:visible`);
    await expect(shown.first(), name).toBeVisible();
    await page.goto(`./#hide=${name}`);
    await expect(shown).toHaveCount(0);
    await page.goto("./#hide=");
  }
  await page.goto("./#mode=present&show=options&hide=sliders");
  await expect(page.getByTestId("notice")).toContainText(/hide must be one of .*"sliders"/);
  await expect(page.locator("summary", { hasText: "Settings" })).toBeVisible();
});

test("the embed code fits its frame, and leaves scrolling and Back alone", async ({ page }) => {
  await visit(page, "example=karate&eta=0.5");
  await page.getByRole("button", { name: "Share" }).click();
  const code = await page.getByRole("textbox", { name: "Embed code" }).inputValue();
  const body = `<div style="max-width: 700px; height: 3000px">${code}</div>`;
  await page.route("**/course.html", (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto("course.html");
  const frame = page.frameLocator("iframe");
  await expect(frame.getByTestId("codelength")).toHaveAttribute("data-eta", "0.5");
  expect(await frame.locator("html").evaluate((e) => e.scrollHeight - innerHeight)).toBe(0);
  await expect(frame.getByTestId("codelength")).toBeInViewport();

  const entries = await page.evaluate(() => history.length);
  await frame.getByRole("button", { name: "Next partition" }).click();
  const link = frame.getByRole("link", { name: "full page" });
  await expect(link).toHaveAttribute("href", /^#example=karate&attribute=club&eta=(?!0\.5$)[^&]*$/);
  expect(await page.evaluate(() => history.length)).toBe(entries);
  await frame.getByRole("application").hover();
  await page.mouse.wheel(0, 200);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
});

test("tick boxes choose the controls of the frame", async ({ page }) => {
  await visit(page, "example=karate&hide=legend");
  await page.getByRole("button", { name: "Share" }).click();
  await page.getByText("Choose the controls").click();
  const box = (name: string) => page.getByRole("checkbox", { name, exact: true });
  await expect(box("Legend")).not.toBeChecked();
  await box("Legend").check();
  await box("Export").check();
  await box("Panel").uncheck();
  await expect(box("Equation")).toBeDisabled();
  const code = await page.getByRole("textbox", { name: "Embed code" }).inputValue();
  expect(code).toContain("mode=embed&amp;hide=panel&amp;show=export");
  await page.goto(code.split('"')[1].replaceAll("&amp;", "&"));
  await page.reload();
  await expect(page.getByRole("button", { name: "Export" })).toBeVisible();
  await expect(page.locator("[data-control=legend]")).toBeVisible();
  await expect(page.getByTestId("codelength")).toBeHidden();
});

test("a screen reader hears a drag's result once, and gets a table", async ({ page }) => {
  await visit(page, "example=karate");
  const announcement = page.getByTestId("announcement");
  await expect(announcement).toContainText("Karate club at η 0");
  const heard = await announcement.evaluateHandle((region) => {
    const texts: string[] = [];
    const all = { childList: true, characterData: true, subtree: true };
    new MutationObserver(() => texts.push(region.textContent)).observe(region, all);
    return texts;
  });
  const { x, y, width, height } = await page.getByTestId("eta-slider").boundingBox();
  await page.mouse.move(x + 10, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width, y + height / 2, { steps: 20 });
  await page.mouse.up();
  const { modules } = await settled(page, Infinity);
  await expect(announcement).toContainText(`∞: ${modules} modules`);
  expect(await heard.jsonValue()).toHaveLength(1);
  const table = page.getByRole("table", { name: "The partition at η ∞" });
  await expect(table.getByRole("rowheader")).toHaveCount(modules);
  const names = await table.locator("td:last-child").allTextContents();
  expect(new Set(names.flatMap((cell) => cell.split(", "))).size).toBe(34);
});

test("the keyboard skips the header, and goes on in reading order", async ({ page }) => {
  await visit(page, "example=karate");
  await page.keyboard.press("Tab");
  await expect(page.getByRole("button", { name: "Skip to Explore" })).toBeInViewport();
  await page.keyboard.press("Enter");
  for (const next of [page.getByTestId("example"), page.getByTestId("attribute")]) {
    await page.keyboard.press("Tab");
    await expect(next).toBeFocused();
  }
});

test.describe("on a touch screen", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } });

  test("a tap shows a node’s tooltip, and a scroll leaves none", async ({ page }) => {
    await page.setViewportSize({ width: 390, height: 664 });
    await visit(page, "example=karate");
    await stillPicture(page);
    const network = page.getByRole("application");
    const tip = page.getByTestId("network-tooltip");
    const { x, y, width, height } = await network.boundingBox();
    const at = { x: x + width / 2, y: y + height / 2 };
    // The mouse finds a node near the middle.
    while (!(await tip.isVisible()) && at.x < x + width) {
      at.x += 4;
      await page.mouse.move(at.x, at.y);
    }
    await page.mouse.move(0, 0);
    await page.touchscreen.tap(at.x, at.y);
    await expect(tip).toBeVisible();
    const input = await page.context().newCDPSession(page);
    await input.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [at] });
    for (const up of [30, 60, 90]) {
      const touchPoints = [{ x: at.x, y: at.y - up }];
      await input.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints });
    }
    await input.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await expect(tip).toBeHidden();
  });

  test("a pinch zooms the network and not the page, and a tap moves η", async ({ page }) => {
    await visit(page, "example=karate");
    const before = await stillPicture(page);
    const { x, y, width, height } = await page.getByRole("application").boundingBox();
    const input = await page.context().newCDPSession(page);
    const touch = (type: string, offsets: number[]) => {
      const touchPoints = offsets.map((dx, id) => ({
        id,
        x: x + width / 2 + dx,
        y: y + height / 2,
      }));
      return input.send("Input.dispatchTouchEvent", { type, touchPoints });
    };
    await touch("touchStart", [-30, 30]);
    for (const apart of [50, 70, 90]) await touch("touchMove", [-apart, apart]);
    await touch("touchEnd", []);
    await expect.poll(() => picture(page)).not.toBe(before);
    await expect(page.getByTestId("network")).toHaveAttribute("data-zoom", "3.00");
    expect(await page.evaluate(() => visualViewport.scale)).toBe(1);
    await page.getByTestId("eta-slider").tap();
    expect((await settled(page)).eta).toBeGreaterThan(0);
  });
});

for (const [lack, sentence] of [
  ["delete window.WebAssembly", "needs WebAssembly,"],
  ["delete Array.prototype.toSorted", "needs the JavaScript of 2023"],
  ["delete window.HTMLDialogElement", "needs the dialog element"],
  ["delete window.Worker", "needs Web Workers"],
  ["HTMLCanvasElement.prototype.getContext = () => null", "needs a canvas"],
]) {
  test(`a browser that ${sentence.replace("needs", "lacks")} gets a sentence`, async ({ page }) => {
    await page.addInitScript(lack);
    await page.goto("./");
    await expect(page.getByRole("alert")).toContainText(sentence);
  });
}

test("a page whose script does not arrive says so", async ({ page }) => {
  await page.route("**/index-*.js", (route) => route.abort());
  await page.goto("./");
  await expect(page.getByRole("alert")).toContainText("did not load");
});
