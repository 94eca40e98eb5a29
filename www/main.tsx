import courseExamples from "virtual:course-examples";
import { render } from "preact";
import { startState } from "./state/page.ts";
import "./shell/theme.css";
import { keepOffline, takeUpWaiting } from "./offline/register.ts";
import { App } from "./shell/App.tsx";
import { followTheme } from "./shell/theme.ts";
import { addCourseExamples } from "./state/examples.ts";
import { reportBlocks, reportInlineStyles } from "./state/messages/host-policy.ts";
import { notify } from "./state/messages/notices.ts";
import { watchStore } from "./state/saved/watch-store.ts";

const root = document.getElementById("app") as HTMLElement;

async function start(): Promise<void> {
  reportBlocks();
  await takeUpWaiting();
  addCourseExamples(courseExamples);
  // Compared in place, so that the site's build leaves the import out.
  if (import.meta.env.MODE === "single-file") {
    const { openCarried } = await import("./notebook/start.ts");
    if (!(await openCarried(root))) return;
  }
  // "Open the full page" brings a frame's answers, since a frame has a storage of its own.
  if (location.hash.includes("&carried="))
    (await import("./state/saved/carried-records.ts")).takeCarried();
  followTheme();
  startState();
  render(<App />, root);
  keepOffline();
  watchStore();
  reportInlineStyles();
  if (!CSS.supports("selector(:has(a)) and (color: color-mix(in srgb, red, red))")) {
    const text =
      "This browser lacks CSS :has() or color-mix(), so parts of the page may look wrong.";
    notify({ kind: "note", text });
  }
}

// A policy may have blocked index.html's own script, which hides this.
document.getElementById("no-scripts")?.setAttribute("hidden", "");
// If the browser lacks something, index.html has already said so there.
if (!root.firstChild) start().catch(reportError);
