// Light or dark: as the system is, until the user chooses the other. The browser keeps that choice.
import { effect, signal } from "@preact/signals";
import { dark } from "../network/darkness.ts";
import { forgetText, recallText, storeText } from "../state/saved/text-records.ts";

const system = matchMedia("(prefers-color-scheme: dark)");
const systemIsDark = signal(system.matches);

export function followTheme(): void {
  system.addEventListener("change", () => {
    systemIsDark.value = system.matches;
  });
  effect(() => {
    const chosen = recallText("theme", "page")?.text;
    const isDark = chosen ? chosen === "dark" : systemIsDark.value;
    document.documentElement.dataset.theme = isDark ? "dark" : "light";
    dark.value = isDark;
  });
}

/** After a switch back to what the system has, the page follows the system again. */
export function switchTheme(): void {
  const wantsDark = !dark.peek();
  if (wantsDark === system.matches) forgetText("theme", "page");
  else storeText("theme", "page", wantsDark ? "dark" : "light");
}
