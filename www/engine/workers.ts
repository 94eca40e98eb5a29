// The page's workers.
import { Bridge } from "./bridge.ts";
import { Explorer } from "./explorer.ts";
import { Pool } from "./pool.ts";
import type { Reader } from "./reader.ts";
import type { Dataset, InputFile, PathOptions, Problem } from "./records.ts";
import { spawnEngine, spawnReader } from "./spawn.ts";

/** Each worker holds a copy of the model, so more would cost more memory than they save time. */
const MOST_WORKERS = 6;

export const pool = new Pool(
  spawnEngine,
  Math.min(navigator.hardwareConcurrency || 2, MOST_WORKERS),
);

export function explore(problem: Problem, options: PathOptions): Explorer {
  return new Explorer(problem, options, { spawn: spawnEngine, pool });
}

/** Undefined if the files describe nodes, but hold no links. */
export async function readFiles(files: readonly InputFile[]): Promise<Dataset | undefined> {
  const bridge = new Bridge<Reader>(spawnReader);
  try {
    return await bridge.call((reader) => reader.read(files));
  } finally {
    // Wasm memory never shrinks, and reading takes a lot of it.
    bridge.stop();
  }
}
