import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";
import { command, python, startLab } from "./notebook-lab.ts";
import { settled } from "./page.ts";
import { PORT } from "./site.ts";

const interpreter = process.env.ETASCOPE_TEST_PYTHON;
test.skip(!interpreter, "ETASCOPE_TEST_PYTHON is unset, so there is no JupyterLab to test in");

const MARKUP = '</script><img src=x onerror="document.title=1"><!--';
const CELLS = [
  `import math, etascope, networkx as nx
graph = nx.relabel_nodes(nx.karate_club_graph(), {0: (0, "a tuple"), 33: '${MARKUP}'})
first = etascope.explore(graph, attributes=["club"])
first`,
  `second = etascope.explore(graph, attributes=["club"], eta=0.1)
second`,
];

let lab: Awaited<ReturnType<typeof startLab>>;
test.beforeAll(async () => {
  lab = await startLab(interpreter, PORT);
});
test.afterAll(() => lab?.stop());
// Both outputs are in view.
test.use({ viewport: { width: 1280, height: 1700 } });

// One test, since JupyterLab takes longer to load than all the steps.
test("the page works in JupyterLab", async ({ page, context }) => {
  const faults: string[] = [];
  context.on("weberror", (error) => faults.push(error.error().message));
  context.on("request", (request) => {
    const url = request.url();
    if (url.startsWith("http") && !url.startsWith(lab.origin)) faults.push(url);
  });
  const reads = (expression: string) => expect.poll(() => python(page, expression));
  const [first, second] = [0, 1].map((at) =>
    page.locator("iframe.etascope").nth(at).contentFrame(),
  );
  const notebookState = () =>
    page.evaluate(async () => ({
      address: [location.href, history.length],
      stored: [...Object.keys({ ...localStorage, ...sessionStorage }), await indexedDB.databases()],
    }));

  await lab.open(page, CELLS);
  await command(page, "notebook:run-all-cells");
  const start = await settled(first, 0);
  await settled(second, 0.1);
  const before = await notebookState();

  await test.step("a drag changes the partition that Python reads", async () => {
    await python(page, "(start := first.partition)");
    const box = await first.getByTestId("eta-slider").boundingBox();
    await page.mouse.move(box.x + 8, box.y + box.height / 2);
    await page.mouse.down();
    await page.mouse.move(box.x + 0.8 * box.width, box.y + box.height / 2, { steps: 4 });
    await page.mouse.up();
    await reads("first.eta > 0").toBe("True");
    const eta = Number(await python(page, "first.eta"));
    const { bits, modules } = await settled(first, eta);
    expect(bits).toBeGreaterThan(start.bits);
    await reads(`abs(first.partition.codelength.total - ${bits}) < 1e-9`).toBe("True");
    await reads("len(first.partition.communities)").toBe(String(modules));
    await reads("first.partition.communities == start.communities").toBe("False");
    await reads("set().union(*first.partition.communities) == set(graph)").toBe("True");
  });

  await test.step("Python reads the selection and the settings", async () => {
    await first.getByLabel("Find a node by name").fill("tuple");
    await first.getByLabel("Find a node by name").press("Enter");
    await reads("first.selection").toBe("[(0, 'a tuple')]");
    await first.getByLabel("Hierarchy").check();
    await first.getByTestId("attribute").selectOption("");
    await reads("first.partition.codelength.metadata").toBe("0.0");
    await first.getByTestId("attribute").selectOption("club");
    await reads("first.partition.codelength.metadata > 0").toBe("True");
  });

  await test.step("Python sets η, and the other widget stays as it was", async () => {
    await python(page, "setattr(first, 'eta', math.inf)");
    await settled(first, Infinity);
    await settled(second, 0.1);
    await reads("first.eta, second.eta, second.selection").toBe("(inf, 0.1, [])");
  });

  await test.step("lessons and files leave the notebook's history and storage alone", async () => {
    await second.getByRole("button", { name: "Lessons" }).click();
    await second.locator("main a[href*='lesson=message']").first().click();
    await expect(second.getByTestId("notice")).toContainText("not the notebook’s network");
    await python(page, "setattr(second, 'eta', 0.2)");
    await settled(second, 0.2);
    const links = { name: "links.csv", mimeType: "text/csv", buffer: Buffer.from("a,b\nb,c\nc,a") };
    await second.getByTestId("open").setInputFiles(links);
    await expect(
      second.getByText("Inside a notebook, Etascope cannot store anything"),
    ).toBeVisible();
    await reads("len(second.partition.membership)").toBe("34");
    await second.getByRole("button", { name: "Back to it" }).click();
    await expect(second.getByText("34 nodes").first()).toBeVisible();
    expect(await notebookState()).toEqual(before);
  });

  await test.step("a cell that is moved comes back as it was", async () => {
    await command(page, "notebook:move-cell-down", 0);
    await settled(second, Infinity);
    await expect(second.getByText("(0, 'a tuple')").first()).toBeVisible();
    await reads("first.selection").toBe("[(0, 'a tuple')]");
  });

  await test.step("closing, clearing or deleting ends the workers", async () => {
    const workers = () => expect.poll(() => page.workers().length);
    await python(page, "second.close()");
    await expect(page.locator("iframe.etascope")).toHaveCount(1);
    await workers().toBeGreaterThan(0);
    await command(page, "notebook:clear-cell-output", 1);
    await workers().toBe(0);
    await command(page, "notebook:run-cell", 0);
    await workers().toBeGreaterThan(0);
    await command(page, "notebook:delete-cell", 0);
    await workers().toBe(0);
  });

  await test.step("the saved file opens offline, and its text stays text", async () => {
    expect(await python(page, "first.save('network.html')")).toBe("None");
    await page.close();
    await context.setOffline(true);
    const file = await context.newPage();
    await file.goto(pathToFileURL(join(lab.root, "network.html")).href);
    await settled(file, Infinity);
    await expect(file.getByLabel("Hierarchy")).toBeChecked();
    await file.getByLabel("Find a node by name").fill("script");
    await expect(file.getByRole("option", { name: MARKUP })).toBeVisible();
    await expect(file.locator("img")).toHaveCount(0);
    await file.getByTestId("eta-slider").press("Home");
    await expect(file).toHaveURL(/eta=0/);
    await file.reload();
    await settled(file, 0);
  });
  expect(faults).toEqual([]);
});
