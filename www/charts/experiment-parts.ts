// What the charts of the two experiments share.
import { extent } from "d3-array";
import { counted, fixed } from "../controls/wording.ts";
import type { Key } from "./Figure.tsx";
import { INK, type LineStyle } from "./line-styles.tsx";
import { type Band, THIN } from "./Plot.tsx";

/** By the value of η, so that it has one colour in every chart. They run from cool to warm. */
const ETA_COLOURS = new Map([
  [0, INK],
  [0.25, "#4a7fdc"],
  [0.5, "#17a08e"],
  [0.75, "#d29500"],
  [1, "#dc4b5c"],
]);
const OTHER_ETA = "#a05fd0";
/** The least that holds the upright axis’s title, and the usual. */
export const HEIGHTS = [250, 350] as const;

export const ERROR_KEY: Key = {
  text: "uncertainty (2 standard errors)",
  lineStyle: THIN,
  band: true,
};

export function etaStyle(eta: number): LineStyle {
  const colour = ETA_COLOURS.get(eta) ?? OTHER_ETA;
  return eta === 0 ? { colour, width: 2.6, dash: "6 4" } : { colour, width: 1.6 };
}

export function errorBand(x: number, mean: number, error = 0): Band["points"][number] {
  return { x, low: mean - 2 * error, high: mean + 2 * error };
}

export function meanText(measure: string, mean: number, error?: number): string {
  return `Mean ${measure} ${fixed(mean, 3)}${error === undefined ? "" : ` ± ${fixed(error, 3)}`}`;
}

/** How many networks the points have, as in "3 to 4 networks". */
export function graphsText(points: readonly { readonly trials: number }[]): string {
  const [fewest = 0, most = 0] = extent(points, (point) => point.trials);
  return `${fewest < most ? `${fewest} to ` : ""}${counted(most, "network")}`;
}
