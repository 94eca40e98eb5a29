// What a newcomer meets: few words, the picture with η on a phone, and the switches beside them.
import { expect, type Page } from "@playwright/test";
import { seriousFindings } from "./axe.ts";
import { LINKS, NODES } from "./files.ts";
import { ask, picture, settled, stillPicture, test, visit } from "./page.ts";

async function firstVisit(page: Page) {
  await page.goto("./");
  await settled(page);
  await expect(page.getByTestId("suggested-eta")).toBeVisible();
  await expect(page.getByTestId("rewiring")).toContainText("stable");
  await expect(page.getByRole("progressbar")).toHaveCount(0);
}

/**
 * Each run of characters between spaces that has a letter or a digit, and of which any part can be
 * seen. A menu counts by its chosen entry, and a box by its value. The nodes' names are left out:
 * those on the canvas, and those that name the modules in the list.
 */
function wordsOnScreen(page: Page) {
  return page.evaluate(() => {
    const isSeen = (element: Element, box: DOMRect) => {
      if (!element.checkVisibility({ opacityProperty: true, visibilityProperty: true }))
        return false;
      let { left, top, right, bottom } = box;
      for (let outer: Element | null = element; outer; outer = outer.parentElement) {
        if (outer !== document.documentElement && getComputedStyle(outer).overflow === "visible")
          continue;
        const clip = outer.getBoundingClientRect();
        [left, top] = [Math.max(left, clip.left), Math.max(top, clip.top)];
        [right, bottom] = [Math.min(right, clip.right), Math.min(bottom, clip.bottom)];
      }
      return right - left > 1 && bottom - top > 1;
    };
    const words: string[] = [];
    const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    while (texts.nextNode()) {
      const text = texts.currentNode as Text;
      const parent = text.parentElement as Element;
      if (parent.closest("select, [data-testid=module] .name")) continue;
      for (const word of text.data.matchAll(/\S+/g)) {
        const range = new Range();
        range.setStart(text, word.index);
        range.setEnd(text, word.index + word[0].length);
        if (isSeen(parent, range.getBoundingClientRect())) words.push(word[0]);
      }
    }
    for (const field of document.querySelectorAll<HTMLInputElement>("select, input[type=text]")) {
      const text =
        field.querySelector(":checked")?.textContent ?? (field.value || field.placeholder);
      if (isSeen(field, field.getBoundingClientRect())) words.push(...text.split(" "));
    }
    return words.filter((word) => /[\p{L}\p{N}∞]/u.test(word));
  });
}

test("the first screen has at most 150 words and numbers", async ({ page }) => {
  await page.setViewportSize({ width: 1440, height: 900 });
  await firstVisit(page);
  const words = await wordsOnScreen(page);
  expect(words).toEqual(
    expect.arrayContaining(["Etascope", "Misérables", "intra", "Louvain", "∞"]),
  );
  expect(words.length, words.join(" ")).toBeLessThanOrEqual(150);
});

test("each question leads to its analyses in one click", async ({ page }) => {
  await visit(page, "example=karate&shuffles=19");
  await expect(page.locator(".question h2")).toHaveText([
    "Do labels go with links?",
    "Which η?",
    "Can I trust it?",
    "What do other methods say?",
  ]);
  await expect(page.locator(".question").last()).toContainText("Modularity");
  await ask(page, "Louvain");
  await expect(page.getByTestId("answer").last()).toContainText("Louvain");
  await page.goBack();
  await ask(page, "Shuffle test");
  await expect(page.getByTestId("compare")).toHaveAttribute("data-state", "done");
  await expect(page.getByRole("heading", { name: /^Shuffle test/ })).toBeInViewport();
});

test("while presenting, Gather, View and the glossary are one click away", async ({ page }) => {
  await visit(page, "mode=present");
  const gathered = await stillPicture(page);
  await page.getByRole("checkbox", { name: "Gather" }).click();
  await expect(page).toHaveURL(/layout=links/);
  await expect.poll(() => picture(page)).not.toBe(gathered);
  await page.getByRole("button", { name: "View" }).click();
  await expect(page.getByRole("radio", { name: "Stay still" })).toBeChecked();
  await page.getByRole("button", { name: "Glossary" }).click();
  await expect(page.getByRole("dialog")).toBeVisible();
});

test("a projector shows every question's links, the keys and what a ring means", async ({
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await visit(page, "mode=present");
  await expect(page.getByText("The arrow keys move η.")).toBeVisible();
  await page.keyboard.press("ArrowRight");
  await expect(page.getByTestId("change")).toBeVisible();
  await expect(page.getByText("A ring marks").filter({ visible: true })).toHaveCount(1);
  for (const name of ["Shuffle test", "Which η?", "Can I trust it?", "Louvain"]) {
    await expect(page.getByRole("button", { name, exact: true })).toBeInViewport({ ratio: 1 });
  }
  await ask(page, "Shuffle test");
  await expect(page.getByTestId("compare")).toHaveAttribute("data-state", "done");
  await expect(page.getByTestId("shuffles")).toBeInViewport({ ratio: 0.6 });
});

test("light or dark holds for the canvas, after a reload and in a second tab", async ({
  page,
  context,
}) => {
  const second = await context.newPage();
  for (const each of [second, page]) {
    await each.emulateMedia({ colorScheme: "dark" });
    await visit(each, "example=karate");
  }
  const inDark = await stillPicture(page);
  await page.getByRole("button", { name: "Switch to light colours" }).click();
  await expect.poll(() => picture(page)).not.toBe(inDark);
  await page.reload();
  for (const each of [page, second]) {
    await expect(each.locator("html")).toHaveCSS("color-scheme", "light");
  }
  await second.getByRole("button", { name: "Switch to dark colours" }).click();
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
  await page.emulateMedia({ colorScheme: "light" });
  await expect(page.locator("html")).toHaveCSS("color-scheme", "light");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true });

  test("the picture, the whole slider and L show together", async ({ page }) => {
    await firstVisit(page);
    for (const id of ["network", "eta-slider", "eta", "play-path", "slider-length"]) {
      await expect(page.getByTestId(id)).toBeInViewport({ ratio: 1 });
    }
    await expect(page.getByRole("button", { name: "Glossary" })).toBeInViewport({ ratio: 1 });
    expect((await page.getByTestId("network").boundingBox())?.height).toBeGreaterThan(0.45 * 664);
    expect(await seriousFindings(page)).toEqual([]);
  });

  test("the suggested η covers neither the curve nor a number of the axis", async ({ page }) => {
    await firstVisit(page);
    const flag = await page.getByTestId("suggested-eta").boundingBox();
    const curve = await page.locator(".entropy-curve").boundingBox();
    expect(flag.y).toBeGreaterThan(curve.y + curve.height);
    const numbers = await page.locator(".eta-slider .axis span:visible").all();
    expect(numbers.length).toBeGreaterThan(2);
    for (const number of numbers) {
      expect((await number.boundingBox()).x).toBeGreaterThan(flag.x + flag.width);
    }
  });

  for (const example of ["les-miserables", "aucs"]) {
    test(`each menu shows its whole entry on ${example}`, async ({ page }) => {
      await visit(page, `example=${example}`);
      const cut = await page.locator(".data-picker select").evaluateAll((menus) =>
        menus.filter((menu: HTMLSelectElement) => {
          const pen = new OffscreenCanvas(1, 1).getContext("2d");
          pen.font = getComputedStyle(menu).font;
          const arrow = 20;
          return pen.measureText(menu.selectedOptions[0].text).width + arrow > menu.clientWidth;
        }),
      );
      expect(cut).toHaveLength(0);
    });
  }

  test("no caption of the slider is cut while a search runs", async ({ page }) => {
    await page.goto("./#example=counties");
    await page.getByTestId("pause").tap();
    const cut = await page
      .locator(".eta-slider .captions, .eta-slider .captions > *")
      .evaluateAll((all) => all.filter((each) => each.scrollWidth > each.clientWidth));
    expect(cut).toHaveLength(0);
  });

  test("the slider shows below a picture of layers, and with notes on files", async ({ page }) => {
    await visit(page, "example=aucs");
    const [network, slider] = [page.getByTestId("network"), page.getByTestId("eta-slider")];
    await expect(page.getByTestId("layers")).toBeVisible();
    await expect(slider).toBeInViewport({ ratio: 1 });
    const { y, height } = await network.boundingBox();
    expect(y + height).toBeLessThan((await slider.boundingBox()).y);
    await page
      .getByTestId("open")
      .setInputFiles([{ ...LINKS, buffer: Buffer.from(`${LINKS.buffer}\n1,2\n3,3`) }, NODES]);
    await expect(page.locator(".file-notes li").first()).toBeVisible();
    await expect(slider).toBeInViewport({ ratio: 1 });
  });

  test("a question's page comes into view, and a link to a figure shows its title", async ({
    page,
  }) => {
    await firstVisit(page);
    await page.getByRole("button", { name: "Which η?" }).tap();
    await expect(page.locator(".panel .page p").nth(1)).toBeInViewport({ ratio: 1 });
    await page.getByRole("button", { name: "Back to modules" }).tap();
    await page.getByRole("button", { name: "Shuffle test" }).tap();
    await expect(page.getByRole("heading", { name: /^Shuffle test/ })).toBeInViewport();
  });

  test("a lesson leads to its picture, which is below the question", async ({ page }) => {
    await page.goto("./#tab=lessons&lesson=homework");
    await expect(page).toHaveURL(/karate/);
    await stillPicture(page);
    await expect(page.getByTestId("network")).not.toBeInViewport({ ratio: 0.5 });
    await page.getByRole("button", { name: "See the picture" }).tap();
    await expect(page.getByTestId("network")).toBeInViewport({ ratio: 0.99 });
  });

  for (const layout of ["modules", "links"]) {
    test(`no control covers a node, with layout=${layout}`, async ({ page }) => {
      await visit(page, `eta=1.2&layout=${layout}`);
      await stillPicture(page);
      const controls = await page.locator(".network-controls").boundingBox();
      const highestNode = await page
        .getByTestId("network")
        .evaluate((canvas: HTMLCanvasElement) => {
          const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
          copy.drawImage(canvas, 0, 0);
          const first = copy
            .getImageData(0, 0, canvas.width, canvas.height)
            .data.findIndex(Boolean);
          return canvas.getBoundingClientRect().top + first / 4 / canvas.width / devicePixelRatio;
        });
      expect(highestNode).toBeGreaterThanOrEqual(controls.y + controls.height);
    });
  }

  test("a scroll from the slider leaves η, but a drag and a tap change it", async ({
    page,
    context,
  }) => {
    await firstVisit(page);
    const device = await context.newCDPSession(page);
    const touch = async (share: number, across: number, down: number) => {
      const box = await page.getByTestId("eta-slider").evaluate((it) => it.getBoundingClientRect());
      const [x, y] = [box.x + share * box.width, box.y + box.height / 2];
      for (let step = 0; step <= (across || down ? 10 : 0); step++) {
        const touchPoints = [{ x: x + (across * step) / 10, y: y + (down * step) / 10 }];
        await device.send("Input.dispatchTouchEvent", {
          type: step ? "touchMove" : "touchStart",
          touchPoints,
        });
      }
      await device.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    };
    const eta = async () => (await settled(page)).eta;
    const first = await eta();
    await touch(0.8, 0, 0);
    await expect.poll(eta).toBeGreaterThan(first);
    const tapped = await eta();
    await touch(0.8, -120, 0);
    await expect.poll(eta).toBeLessThan(tapped);
    const dragged = await eta();
    await touch(0.1, 10, -150);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
    expect(await eta()).toBe(dragged);
  });
});
