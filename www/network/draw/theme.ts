import { lab } from "d3-color";

export interface Theme {
  readonly dark: boolean;
  readonly background: string;
  readonly text: string;
  /** Rings the selection. */
  readonly accent: string;
  /** Where colour shows change, for nodes that did not. */
  readonly stayed: string;
  readonly link: string;
  /** For links in their thousands, which pile up to this colour and must not drown the nodes. */
  readonly crowdedLink: string;
}

export const LIGHT: Theme = {
  dark: false,
  background: "#ffffff",
  text: "#30343b",
  accent: "#0b7a75",
  stayed: "#c3c7ce",
  link: "#707070",
  crowdedLink: "#b8b8b8",
};

export const DARK: Theme = {
  dark: true,
  background: "#15171c",
  text: "#dde0e6",
  accent: "#55cbc2",
  stayed: "#5d626b",
  link: "#a0a0a0",
  crowdedLink: "#565656",
};

const rims = [new Map<string, string>(), new Map<string, string>()];

/** A rim that stands out from the background even where the fill does not. */
export function rimOf({ dark }: Theme, fill: string): string {
  let rim = rims[+dark].get(fill);
  if (!rim) {
    const { l, a, b } = lab(fill);
    const lightness = dark ? Math.max(68, Math.min(94, l + 16)) : Math.min(55, l - 16);
    rim = lab(lightness, 0.85 * a, 0.85 * b).formatHex();
    rims[+dark].set(fill, rim);
  }
  return rim;
}
