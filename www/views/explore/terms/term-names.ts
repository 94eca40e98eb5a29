import type { Codelength } from "../../../engine/records.ts";

/** What the page calls each term of L. Files and programs know the third as `metadata`. */
export const TERM_NAMES: Record<keyof Codelength, string> = {
  inter: "inter",
  intra: "intra",
  metadata: "label mixing",
};
