import { expose } from "comlink";
import { Engine } from "./engine.ts";
import { freeArray } from "./free-array.ts";
import type { Problem } from "./records.ts";

/** Here a problem is the worker's own copy, which nothing needs once the model is built. */
class EngineInWorker extends Engine {
  override load(problem: Problem): void {
    super.load(problem);
    for (const { sources, targets, weights } of problem.dataset.networks) {
      [sources, targets, weights].forEach(freeArray);
    }
  }
}

expose(new EngineInWorker());
