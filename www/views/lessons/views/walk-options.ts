import { CODES } from "../../walk/codes.ts";
import { PARTS } from "../../walk/parts.ts";
import { anything, listOf, type OptionRules } from "./option-rules.ts";

export const WALK_OPTIONS: OptionRules = {
  codes: ["a list of one, modules and metadata", listOf(CODES.map(({ id }) => id))],
  steps: ["a whole number", (text) => /^\d+$/.test(text)],
  play: ["1 or fast", (text) => text === "1" || text === "fast"],
  parts: [`empty, or a list of ${PARTS.join(", ")}`, (text) => !text || listOf(PARTS)(text)],
  weights: ["a list of nodes’ names", anything],
};
