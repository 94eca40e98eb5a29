import type { SavedView } from "../../engine/reader-records.ts";
import { defaultChoices } from "../choices.ts";

/** A view that carries positions and nothing else, if every node has one. */
export function positionsView(positions?: Float32Array): SavedView | undefined {
  if (!positions?.every(Number.isFinite)) return undefined;
  const { flow, tau } = defaultChoices({ files: "" });
  return { settings: { attributes: [], flow, tau }, eta: 0, positions, path: [] };
}
