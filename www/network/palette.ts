import type { ModuleColours } from "./types.ts";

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

/** The CSS colour of a module, for the canvas, lists and charts alike. */
export function moduleColour(colours: ModuleColours | undefined, module: number): string {
  if (module === 0) return NO_MODULE;
  return PALETTE[(colours?.[module] ?? module - 1) % PALETTE.length];
}
