import { lab } from "d3-color";
import { NO_MODULE, PALETTE } from "../palette.ts";

export interface Theme {
  readonly dark: boolean;
  readonly background: string;
  readonly text: string;
  readonly link: string;
  /** For links in their thousands, which pile up to this colour and must not drown the nodes. */
  readonly crowdedLink: string;
  /** For each fill, a rim that stands out from the background even where the fill does not. */
  readonly rims: Readonly<Record<string, string>>;
}

function rims(lightness: (fill: number) => number): Record<string, string> {
  return Object.fromEntries(
    [...PALETTE, NO_MODULE].map((fill) => {
      const { l, a, b } = lab(fill);
      return [fill, lab(lightness(l), 0.85 * a, 0.85 * b).formatHex()];
    }),
  );
}

export const LIGHT: Theme = {
  dark: false,
  background: "#ffffff",
  text: "#30343b",
  link: "#707070",
  crowdedLink: "#b8b8b8",
  rims: rims((fill) => Math.min(55, fill - 16)),
};

export const DARK: Theme = {
  dark: true,
  background: "#15171c",
  text: "#dde0e6",
  link: "#a0a0a0",
  crowdedLink: "#565656",
  rims: rims((fill) => Math.max(68, Math.min(94, fill + 16))),
};
