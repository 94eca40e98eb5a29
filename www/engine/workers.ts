// The page's workers.
import { Explorer } from "./explorer.ts";
import { Pool } from "./pool.ts";
import type { PathOptions, Problem } from "./records.ts";
import { spawnEngine } from "./spawn.ts";

/** Each worker holds a copy of the model, so more would cost more memory than they save time. */
const MOST_WORKERS = 6;

export const pool = new Pool(
  spawnEngine,
  Math.min(navigator.hardwareConcurrency || 2, MOST_WORKERS),
);

export function explore(problem: Problem, options: PathOptions): Explorer {
  return new Explorer(problem, options, { spawn: spawnEngine, pool });
}
