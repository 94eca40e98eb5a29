import { render } from "preact";
import "./shell/theme.css";
import { App } from "./shell/App.tsx";
import { followAddress } from "./state/history.ts";
import { restoreSavedViews } from "./state/saved/restore.ts";

const root = document.getElementById("app") as HTMLElement;

if (typeof WebAssembly === "undefined" || typeof Worker === "undefined") {
  root.textContent = "Etascope needs WebAssembly and Web Workers, which this browser lacks.";
} else {
  restoreSavedViews();
  followAddress();
  render(<App />, root);
}
