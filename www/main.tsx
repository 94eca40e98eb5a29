import courseExamples from "virtual:course-examples";
import { render } from "preact";
import "./shell/theme.css";
import { keepOffline, takeUpWaiting } from "./offline/register.ts";
import { App } from "./shell/App.tsx";
import { addCourseExamples } from "./state/examples.ts";
import { followAddress } from "./state/history.ts";
import { restoreSavedViews } from "./state/saved/restore.ts";

const root = document.getElementById("app") as HTMLElement;

async function start(): Promise<void> {
  await takeUpWaiting();
  addCourseExamples(courseExamples);
  restoreSavedViews();
  followAddress();
  render(<App />, root);
  keepOffline();
}

// If the browser lacks something, index.html has already said so there.
if (!root.firstChild) start().catch(reportError);
