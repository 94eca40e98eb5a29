import { envelope, scene } from "../../state/page.ts";
import { fits } from "./current-step.ts";
import { FIGURE, figureText, needsSearch } from "./live-numbers.ts";
import { addressOf, type Setting } from "./view-line.ts";

/** Undefined until the number is final, since one that changed later would mislead. */
function resultsFor(figure: string, setting: Setting) {
  const now = scene.value;
  if (!now || !fits(now, setting)) return undefined;
  if (needsSearch(figure) && !now.explorer.pathFinished.value) return undefined;
  return envelope.value && { model: now.model, envelope: envelope.value };
}

/** A number is that of the step's own η, so that the sentence stays true when the slider moves. */
export function filled(markdown: string, setting: Setting): string {
  return markdown.replace(FIGURE, (whole, figure) => {
    const results = resultsFor(figure, setting);
    return results ? (figureText(figure, results, addressOf(setting).eta) ?? whole) : "…";
  });
}

export function awaitsNumbers(markdown: string, setting: Setting): boolean {
  return [...markdown.matchAll(FIGURE)].some(([, figure]) => !resultsFor(figure, setting));
}
