import { lab } from "d3-color";
import type { ColourBy, ModuleColours } from "./types.ts";

/**
 * The first nine are from Petroff's ten colours (arXiv:2107.02270), which stay apart under colour
 * blindness; his light grey is left out because it means "no module" here. The rest extend them,
 * for networks with many modules. One list serves the light page and the dark.
 */
export const PALETTE: readonly string[] = [
  "#3f90da",
  "#ffa90e",
  "#bd1f01",
  "#832db6",
  "#92dadd",
  "#a96b59",
  "#e76300",
  "#b9ac70",
  "#717581",
  "#44aa99",
  "#ee99aa",
  "#117733",
  "#aa4499",
  "#eedd66",
  "#4b4fc4",
  "#99bb22",
  "#bbaaee",
  "#cc6677",
];

export const NO_MODULE = "#b4b8bf";
/** Where colour shows change. Nodes that stayed have the theme's grey. */
export const MOVED = "#e76300";

/** The nodes whose measure is below some value, and that no earlier step has. */
export interface ColourStep {
  readonly below: number;
  readonly colour: string;
  readonly text: string;
}

/** Where colour shows margin, in bits for each visit to the node: a hub's would otherwise dwarf all others. */
export const MARGIN_STEPS = [
  { below: 1, colour: "#d7263d", text: "weakly held in its module (under 1 bit per visit)" },
  { below: 3, colour: "#f0a030", text: "in between (1 to 3 bits)" },
  { below: Infinity, colour: "#7fa6c9", text: "strongly held" },
];

/** From this stability up, a module is called stable (Hennig, 2007). */
export const STABLE = 0.75;

/** Where colour shows the share of repeats in which a node stays with its module. */
export const STABILITY_STEPS = [
  { below: 0.5, colour: "#d7263d", text: "usually leaves its module (under 0.5)" },
  { below: STABLE, colour: "#f0a030", text: `often leaves (under ${STABLE})` },
  { below: Infinity, colour: "#7fa6c9", text: "stable" },
  { below: Number.NaN, colour: NO_MODULE, text: "not known" },
];

/** The colourings that show a measure of each node in a few steps. */
export const COLOUR_STEPS: Partial<Record<ColourBy, readonly ColourStep[]>> = {
  margin: MARGIN_STEPS,
  stability: STABILITY_STEPS,
};

/** Where colour shows a number: from yellow through green to dark blue, ever darker as it rises. */
export const VALUE_COLOURS: readonly string[] = Array.from({ length: 33 }, (_, step) => {
  const hue = 1.65 + (3.4 * step) / 32;
  const strength = 44 + 0.08 * (step - 18) ** 2;
  return lab(90 - 1.9 * step, strength * Math.cos(hue), strength * Math.sin(hue)).formatHex();
});

/** How much lighter each shade of a colour is. Modules inside one top module differ by these. */
export const SHADES: readonly number[] = [0, 17, -13, 9, 26, -6];

export function shade(colour: string, lighter: number): string {
  const { l, a, b } = lab(colour);
  // Near white or black there is no room for a shade, so it goes the other way.
  const wanted = l + lighter > 92 || l + lighter < 24 ? l - lighter : l + lighter;
  const strength = 1 - Math.max(0, wanted - l) / 70;
  return lighter === 0 ? colour : lab(wanted, strength * a, strength * b).formatHex();
}

/** The palette, and then each shade of it in turn. `ModuleColours` are places in this list. */
const SHADED = SHADES.flatMap((lighter) => PALETTE.map((colour) => shade(colour, lighter)));

/** The CSS colour of a module, for the canvas, lists and charts alike. */
export function moduleColour(colours: ModuleColours | undefined, module: number): string {
  if (module === 0) return NO_MODULE;
  return SHADED[colours?.[module] ?? (module - 1) % PALETTE.length] ?? NO_MODULE;
}
