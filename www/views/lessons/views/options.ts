// The views that a lesson can show, and their own parameters beside those of the address.
import { anything, type OptionRules } from "./option-rules.ts";
import { WALK_OPTIONS } from "./walk-options.ts";

export const VIEWS = {
  walk: WALK_OPTIONS,
  explore: { node: ["a node’s name", anything], edit: ["1", (text) => text === "1"] },
  price: { curves: ["a list of attributes", anything] },
  detectability: {
    noises: ["a list of numbers", (text) => /^[\d.]+(,[\d.]+)*$/.test(text)],
  },
} satisfies Record<string, OptionRules>;

export type ViewName = keyof typeof VIEWS;

/** The parameters that a view reads from the address, so that each step sets or clears them there. */
export const IN_ADDRESS: readonly string[] = ["edit"];
