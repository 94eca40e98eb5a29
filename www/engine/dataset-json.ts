import type { Dataset } from "./records.ts";

function revive(key: string, value: unknown): unknown {
  if (key === "weights") return Float64Array.from(value as number[]);
  const indices = key === "sources" || key === "targets" || key === "labels";
  return indices ? Uint32Array.from(value as number[]) : value;
}

/** A dataset from JSON in which its typed arrays are plain ones. The engine checks the contents. */
export function parseDataset(json: string): Dataset {
  return JSON.parse(json, revive);
}
