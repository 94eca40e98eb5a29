// Plain workers that take jobs from one queue. A job's result never depends on which one ran it.
import type { Remote } from "comlink";
import { Bridge, type Spawner, WorkerCrash } from "./bridge.ts";
import type { Engine } from "./engine.ts";
import type { Problem } from "./records.ts";

/** An aborted job may run this much longer, since most end sooner than a new worker starts. */
const GRACE_MS = 100;

export type Job<T> = (engine: Remote<Engine>) => Promise<T>;

export interface JobOptions {
  /** Loaded before the job runs, unless this worker has it already. */
  readonly problem?: Problem;
  readonly signal?: AbortSignal;
}

export class Pool {
  readonly size: number;
  readonly #idle: Bridge<Engine>[];
  readonly #queue: ((bridge: Bridge<Engine>) => void)[] = [];
  readonly #loaded = new WeakMap<Remote<Engine>, Problem>();

  constructor(spawn: Spawner, size: number) {
    this.size = size;
    this.#idle = Array.from({ length: size }, () => new Bridge<Engine>(spawn));
  }

  /** Runs `job` on a free worker, and once more on a new one if that crashes. */
  async run<T>(job: Job<T>, { problem, signal }: JobOptions = {}): Promise<T> {
    const bridge =
      this.#idle.pop() ?? (await new Promise<Bridge<Engine>>((take) => this.#queue.push(take)));
    let timer: ReturnType<typeof setTimeout> | undefined;
    const stopSoon = () => {
      timer = setTimeout(() => bridge.stop(signal?.reason), GRACE_MS);
    };
    const attempt = () => {
      signal?.throwIfAborted();
      return bridge.call(async (engine) => {
        await this.#load(engine, problem);
        return job(engine);
      });
    };
    signal?.addEventListener("abort", stopSoon);
    try {
      const result = await attempt().catch((error) =>
        error instanceof WorkerCrash ? attempt() : Promise.reject(error),
      );
      signal?.throwIfAborted();
      return result;
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener("abort", stopSoon);
      const next = this.#queue.shift();
      if (next) next(bridge);
      else this.#idle.push(bridge);
    }
  }

  async #load(engine: Remote<Engine>, problem: Problem | undefined): Promise<void> {
    if (problem && this.#loaded.get(engine) === problem) return;
    // A job without a problem may load models of its own.
    this.#loaded.delete(engine);
    if (!problem) return;
    await engine.load(problem);
    this.#loaded.set(engine, problem);
  }
}
