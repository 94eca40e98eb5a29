import { readdirSync, readFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { parseLesson } from "../../www/views/lessons/lesson.ts";
import { seriousFindings } from "./axe.ts";
import { file } from "./files.ts";
import { pick, settled, test, type } from "./page.ts";

const LESSONS = readdirSync("www/lessons")
  .sort((a, b) => Number.parseInt(a, 10) - Number.parseInt(b, 10))
  .map((file) => parseLesson(file, readFileSync(`www/lessons/${file}`, "utf8")));
const named = (id: string) => LESSONS.find((lesson) => lesson.id === id);
const DRAWN = {
  walk: "[data-testid=steps][data-steps]",
  network: "[data-testid=lesson-network][data-done=true]",
  flow: "[data-testid=lesson-terms] [data-testid=network]",
  terms: "[data-testid=term-total], [data-testid=lesson-terms] .total",
  beside: "[data-testid=lesson-scores]",
  modularity: "[data-testid=modularity-sum]",
  algorithm: "[data-testid=watch-step]",
  homophily: "[data-testid=lesson-homophily] [data-testid=mixing-matrix]",
  rewiring: "[data-testid=rewiring][data-outcome]",
  survey: "[data-testid=lesson-survey]",
  explore: "[data-testid=codelength][data-state=settled], [data-testid=own-length]",
  price: "[data-testid=lesson-chart][data-done=true]",
  detectability: "[data-testid=lesson-chart] .chart-drawing",
};

/** The live view is the step's, and the engine has filled in every number of the text. */
async function showing(page: Page, { view, address, options }) {
  await expect(page.locator(DRAWN[view]).first()).toBeVisible({ timeout: 150_000 });
  if (address.example) await expect(page).toHaveURL(new RegExp(`example=${address.example}`));
  if (view === "explore" && address.eta) {
    await expect(page.getByTestId("eta")).toHaveValue(address.eta.replace("inf", "∞"));
  }
  if (view === "explore" && options.node)
    await expect(page.getByText(`Why is node ${options.node} here?`)).toBeVisible();
  if (options.play === "1") await expect(page.getByRole("button", { name: "Pause" })).toBeVisible();
  const steps = options.play ? { fast: "100000" }[options.play] : options.steps;
  if (steps) await expect(page.getByTestId("steps")).toHaveAttribute("data-steps", steps);
  await expect(page.getByRole("region", { name: "The lesson" })).not.toContainText(/…|\{\{/);
  await expect(page.locator(".notice")).toHaveCount(0);
}

// With the steps on a phone below, these show every view. Unit tests check every step's data.
for (const lesson of ["community", "modules", "entropy", "your-data"].map(named)) {
  test(`a clicker goes through "${lesson.title}" to its end`, async ({ page }) => {
    test.slow();
    await page.goto("./#tab=lessons");
    await page.getByRole("link", { name: lesson.title }).click();
    for (const step of lesson.steps) {
      await expect(page.getByRole("heading", { name: step.title }).first()).toBeVisible();
      await expect(page.getByTestId("answer")).toBeEmpty();
      await showing(page, step.before);
      await page.keyboard.press("PageDown");
      await expect(page.getByTestId("answer")).not.toBeEmpty();
      await showing(page, step.after);
      await page.keyboard.press("ArrowRight");
    }
    const next =
      LESSONS[LESSONS.indexOf(lesson) + 1]?.steps[0].title ?? "A short course on communities";
    await expect(page.getByRole("heading", { name: next })).toBeVisible();
  });
}

test("a step's link, a guess, Back and the slider all keep their meaning", async ({ page }) => {
  await page.goto("./#tab=lessons&lesson=metadata&step=2");
  await page.getByRole("button", { name: "Merge into one" }).click();
  await expect(page.getByTestId("answer")).toContainText(/Not right.*0\.82 bits to 0\.00/);
  await page.getByTestId("eta-slider").press("ArrowLeft");
  await expect(page.getByTestId("codelength")).toHaveAttribute("data-modules", "3");
  await expect(page.getByTestId("answer")).toContainText("0.82 bits to 0.00");
  await page.reload();
  await expect(page.getByTestId("codelength")).toHaveAttribute("data-modules", "3");
  await page.getByTestId("eta-slider").press("PageUp");
  await expect(page.getByTestId("answer")).toBeEmpty();
  await page.goBack();
  await expect(page.getByTestId("answer")).not.toBeEmpty();
  await page.goto("./#tab=lessons&lesson=knots");
  await expect(page.getByRole("alert").filter({ hasText: 'but is "knots"' })).toBeVisible();
});

test("a short link to an answer sets its η, even on the first example", async ({ page }) => {
  await page.goto("./#tab=lessons&lesson=price&step=1&shown=1");
  await expect(page.getByTestId("eta")).toHaveValue("5");
});

test("a step says, without a scroll, that its numbers are being computed", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 664 });
  await page.goto("./#tab=lessons&lesson=size&step=3&shown=1");
  await expect(page.getByText("Computing the numbers")).toBeInViewport({ ratio: 1 });
});

test("on a projector, an answer that its numbers lengthen is still shown to its end", async ({
  page,
}) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await page.goto("./#tab=lessons&lesson=noise&step=1&shown=1&mode=present");
  await showing(page, named("noise").steps[0].after);
  await expect(page.getByTestId("answer")).toBeInViewport({ ratio: 0.99 });
});

test("a step shows neither its answer nor what is not yet taught", async ({ page }) => {
  await page.goto("./#tab=lessons&lesson=metadata&step=2&shown=1");
  await expect(page.getByTestId("breakpoint").first()).toBeVisible();
  await page.getByTestId("onward").click();
  const live = page.locator(".live");
  await expect(live).toContainText("+0.055");
  await expect(live).not.toContainText(/0\.27|0\.268|AMI|Agreement|moved\?/, {
    useInnerText: true,
  });
  await expect(page.getByTestId("breakpoint").first()).toBeHidden();
  await page.goto("./#tab=lessons&lesson=modules&step=4&shown=1");
  await expect(page.getByTestId("moves")).toBeVisible();
  await expect(live).not.toContainText(/η|label|metadata|modularity/i, { useInnerText: true });
});

test("a term of the equation opens into its sum, and that into words", async ({ page }) => {
  await page.goto("./#example=two-triangles&eta=1");
  const term = page.getByRole("button", { name: "The sum in intra" });
  await term.press("Enter");
  await expect(page.getByTestId("summand")).toHaveText(["1.089", "1.089"]);
  await page.getByTestId("term-sum").getByRole("button").first().click();
  await expect(page.getByRole("row", { name: /^exit/ })).toHaveText(/1\/8.*3\.000.*0\.375/);
  expect(await seriousFindings(page)).toEqual([]);
  await type(page, "η", "2");
  await expect(page.getByTestId("summand")).toHaveCount(3);
  await page.getByRole("button", { name: "Back to modules" }).click();
  await expect(term).toBeFocused();
});

for (const [colorScheme, steps] of [
  ["light", { modules: 3, metadata: 3, modularity: 1, "your-data": 1 }],
  ["dark", { modules: 4, entropy: 4, noise: 3, detectability: 4, homophily: 5 }],
] as const) {
  test(`on a phone in ${colorScheme}, steps fit and axe finds nothing serious`, async ({
    page,
  }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await page.setViewportSize({ width: 390, height: 844 });
    for (const [id, step] of Object.entries(steps)) {
      await page.goto(`./#tab=lessons&lesson=${id}&step=${step}&shown=1`);
      await showing(page, named(id).steps[step - 1].after);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
      // A view is faded until its network is ready.
      await expect(page.locator(".live[aria-busy=true]")).toHaveCount(0);
      expect(await seriousFindings(page)).toEqual([]);
    }
  });
}

test("the first screen says what the page is for, and leads to the first lesson", async ({
  page,
}) => {
  await page.goto("./");
  await expect(page.getByRole("main")).toContainText("split the coloured groups (modules)");
  await page.getByRole("link", { name: "First lesson" }).click();
  await expect(page.getByRole("main")).toContainText(LESSONS[0].steps[0].title);
});

test("the course says where to start, and then where to go on", async ({ page }) => {
  await page.goto("./#tab=lessons");
  await page.getByRole("link", { name: "Start with lesson 1" }).click();
  await page.getByRole("link", { name: /^Step 6/ }).click();
  await page.getByTestId("onward").click();
  await page.getByRole("link", { name: /^Lesson 1 of/ }).click();
  await page.getByRole("link", { name: "Continue with lesson 2" }).click();
  await expect(page.getByRole("heading", { name: LESSONS[1].steps[0].title })).toBeVisible();
});

test("a teacher's lesson has tables, and lists that start at any number", async ({ page }) => {
  const source = `# Own
## Step
View: network example=karate

| η | Modules |
|---|--:|
| **0** | {{modules at 0}} |
| <b>a</b> | \\| |

### Predict
0. Which?
### Show
7. Seventh
8. Eighth`;
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto("./#tab=lessons");
  await page.getByTestId("open").setInputFiles(file("own.md", source));
  await expect(page.getByRole("cell")).toHaveText(["0", "3", "<b>a</b>", "|"]);
  await expect(page.getByRole("cell").nth(1)).toHaveCSS("text-align", "right");
  await expect(page.locator(".predict ol")).toHaveAttribute("start", "0");
  await page.getByTestId("onward").click();
  await expect(page.getByTestId("answer").locator("ol")).toHaveAttribute("start", "7");
  expect(await seriousFindings(page)).toEqual([]);
});

test("a lesson's network is in the Data menu only while it is on screen", async ({ page }) => {
  const entries = page.getByTestId("example").getByRole("option", { name: /^(eight|nine)$/ });
  await page.goto("./#tab=lessons&lesson=homework&step=2");
  await expect(page).toHaveURL(/#data=/);
  await page.getByRole("link", { name: "Step 3" }).click();
  await expect(page.getByRole("region", { name: "The lesson" })).toContainText(/has \d\.\d+ struc/);
  await page.getByRole("button", { name: "Explore", exact: true }).click();
  await expect(entries).toHaveText(["nine"]);
  await pick(page, "example", "karate");
  await expect(entries).toHaveCount(0);
});

test("new data does not take over the η of a lesson", async ({ page }) => {
  await page.goto("./#tab=lessons&lesson=your-data&step=5");
  await settled(page, Infinity);
  await page.getByRole("button", { name: "Explore", exact: true }).click();
  await page.getByTestId("open").setInputFiles("www/examples/survey.csv");
  await expect(page).toHaveURL(/#files=.*eta=0/);
});

test("the survey's sheet fits on a projector", async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.goto("./#tab=lessons&lesson=your-data&step=2&mode=present");
  await expect(page.getByTestId("lesson-survey").getByRole("row").last()).toBeInViewport({
    ratio: 0.9,
  });
});
