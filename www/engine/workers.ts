// The page's workers.
import EngineWorker from "./engine.worker.ts?worker&inline";
import { Explorer } from "./explorer.ts";
import type { PathOptions, Problem } from "./records.ts";
import { spawner } from "./spawn.ts";
import engineUrl from "./wasm/engine_bg.wasm?url";
import { WorkerQueue } from "./worker-queue.ts";

const spawnEngine = spawner(EngineWorker, engineUrl);

/** Each worker holds a copy of the model, so more would cost more memory than they save time. */
const MOST_WORKERS = 6;
/** The links that all copies may hold together. A node takes the memory of about five links. */
const MOST_LINKS = 2_500_000;

function copiesOf({ dataset }: Problem): number {
  const links = Math.max(...dataset.networks.map(({ sources }) => sources.length));
  return Math.max(1, Math.floor(MOST_LINKS / (links + 5 * dataset.ids.length)));
}

export const workerQueue = new WorkerQueue(
  spawnEngine,
  Math.min(navigator.hardwareConcurrency || 2, MOST_WORKERS),
  copiesOf,
);

export function explore(problem: Problem, options: PathOptions): Explorer {
  return new Explorer(problem, options, { spawn: spawnEngine, workerQueue });
}
