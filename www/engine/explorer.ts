// One model and its path, in a worker of their own. That worker searches at the slider's η, and
// the worker queue runs the path's own searches.
import { batch, signal } from "@preact/signals";
import type { Remote } from "comlink";
import { Bridge, type Spawner, WorkerCrash } from "./bridge.ts";
import type { Engine } from "./engine.ts";
import { type Envelope, packed, updated } from "./envelope.ts";
import type { Description, EnvelopeUpdate, PathOptions, Problem, Query } from "./records.ts";
import type { Job, WorkerQueue } from "./worker-queue.ts";

const MOST_RESTARTS = 2;
/** The path is filled in only once the slider has rested this long, so that drawing comes first. */
const REST_MS = 200;
/** Values of η that come closer together than this are a drag. */
const DRAG_STEP_MS = 150;

export class Explorer {
  /** Undefined until the first search has something to show. */
  readonly envelope = signal<Envelope | undefined>(undefined);
  readonly pathFinished = signal(false);
  /** The last η at which a search ran to its end. */
  readonly settledEta = signal<number | undefined>(undefined);
  /** Of the search at the slider's η, from 0 to 1. */
  readonly searchProgress = signal(0);
  /** While the user has paused the search, the slider shows what was found before. */
  readonly paused = signal(false);
  /** Why the work stopped for good. */
  readonly failure = signal<Error | undefined>(undefined);

  readonly problem: Problem;
  readonly #options: PathOptions;
  readonly #workerQueue: WorkerQueue;
  readonly #bridge: Bridge<Engine>;
  #running = new AbortController();
  /** Ends the path's searches that are in the worker queue now. */
  #batch?: AbortController;
  /** Jobs wait for this, since the new worker has no model before it. */
  #reopening?: Promise<unknown>;
  #eta = 0;
  #movedAt = -Infinity;
  #steppedAt = -Infinity;
  #draggedAt = -Infinity;
  #sleepers: (() => void)[] = [];

  constructor(
    problem: Problem,
    options: PathOptions,
    workers: { spawn: Spawner; workerQueue: WorkerQueue },
  ) {
    this.problem = problem;
    this.#options = options;
    this.#workerQueue = workers.workerQueue;
    this.#bridge = new Bridge(workers.spawn);
  }

  /** Builds the model, or rejects with the reason why the settings do not allow one. */
  open(): Promise<Description> {
    return this.call(async (engine) => {
      await engine.load(this.problem);
      await engine.beginPath(this.#options);
      return engine.describe();
    });
  }

  /** Runs again after `close`. What was found stays on show, and a finished path is not searched. */
  reopen(eta: number): void {
    const found = [...(this.envelope.peek()?.byKey.values() ?? [])];
    this.#running = new AbortController();
    this.#reopening = this.#bridge.call(async (engine) => {
      await engine.load(this.problem);
      await engine.beginPath(this.#options);
      await Promise.all(found.map((partition) => engine.offer(packed(partition))));
    });
    this.#reopening.catch(() => {});
    void this.run(eta);
  }

  /** Searches until closed. A crashed worker is replaced and filled again. */
  async run(eta: number): Promise<void> {
    this.#eta = eta;
    for (let restarts = 0; ; restarts++) {
      const { signal } = this.#running;
      try {
        if (restarts > 0) await this.open();
        await Promise.all([this.#followSlider(signal), this.#fillPath(signal)]);
      } catch (error) {
        if (signal.aborted) return;
        this.close();
        if (!(error instanceof WorkerCrash) || restarts === MOST_RESTARTS) {
          this.failure.value = error as Error;
          return;
        }
        this.#running = new AbortController();
        this.#reopening = undefined;
        this.pathFinished.value = false;
      }
    }
  }

  /** Turns the search to this η. Whatever it was doing is dropped after the present slice. */
  seek(eta: number): void {
    if (this.envelope.peek()) this.#movedAt = performance.now();
    if (eta !== this.#eta) {
      const now = performance.now();
      if (now - this.#steppedAt < DRAG_STEP_MS) this.#draggedAt = now;
      this.#steppedAt = now;
    }
    this.#eta = eta;
    this.#wake();
  }

  /** A batch that is cut short starts again on resuming, so the path comes out the same. */
  pause(paused: boolean): void {
    this.paused.value = paused;
    if (paused) this.#batch?.abort();
    this.#wake();
  }

  /** Adds a partition to those shown, and says whether it shortened the code at some η. */
  offer(modules: Uint32Array): Promise<boolean> {
    return this.call(async (engine) => {
      const shorter = await engine.offer(modules);
      this.#apply(await engine.update());
      return shorter;
    });
  }

  /** A short job on this model, such as scoring a partition. Long ones belong in the queue. */
  async call<T>(job: Job<T>): Promise<T> {
    const { signal } = this.#running;
    if (this.#reopening) await this.#reopening;
    signal.throwIfAborted();
    return this.#bridge.call(job);
  }

  close(): void {
    this.#running.abort();
    this.#batch?.abort();
    this.#bridge.stop(this.#running.signal.reason);
    this.#wake();
  }

  #wake(): void {
    for (const wake of this.#sleepers.splice(0)) wake();
  }

  async #sleepWhile(idle: () => boolean, signal: AbortSignal): Promise<void> {
    while (!signal.aborted && idle()) await new Promise<void>((wake) => this.#sleepers.push(wake));
    signal.throwIfAborted();
  }

  /** One of the path's searches, which stands still while the slider moves. */
  async #search(engine: Remote<Engine>, query: Query): Promise<Uint32Array> {
    for (let first = true; ; first = false) {
      while (performance.now() - this.#movedAt < REST_MS) {
        await new Promise((resume) => setTimeout(resume, REST_MS / 2));
      }
      const modules = await engine.searchSlice(first ? query : undefined);
      if (modules) return modules;
    }
  }

  async #followSlider(signal: AbortSignal): Promise<void> {
    // Even when paused, it searches until there is something to show.
    const idle = () =>
      this.#eta === this.settledEta.peek() || Boolean(this.paused.peek() && this.envelope.peek());
    for (;;) {
      await this.#sleepWhile(idle, signal);
      // A finished path answers a drag, and a search of each η passed would only hold up the page.
      while (this.pathFinished.peek() && performance.now() - this.#draggedAt < DRAG_STEP_MS) {
        await new Promise((resume) => setTimeout(resume, DRAG_STEP_MS));
      }
      const eta = this.#eta;
      // A late answer cannot show a stale picture: it only adds a line to the envelope.
      await this.call(async (engine) => {
        const { finished, progress, update } = await engine.improve(eta);
        batch(() => {
          if (update) this.#apply(update);
          this.searchProgress.value = progress;
          if (finished) this.settledEta.value = eta;
        });
        if (finished) this.#wake();
      });
    }
  }

  async #fillPath(signal: AbortSignal): Promise<void> {
    while (!this.pathFinished.peek()) {
      const queries = await this.call((engine) => engine.nextQueries());
      if (queries.length === 0) break;
      // The first picture gets the cores to itself.
      const waits = () => this.paused.peek() || this.settledEta.peek() === undefined;
      await this.#sleepWhile(waits, signal);
      this.#batch = new AbortController();
      const options = { problem: this.problem, signal: this.#batch.signal };
      const found = await Promise.all(
        queries.map((query) =>
          this.#workerQueue.run((engine) => this.#search(engine, query), options),
        ),
      ).catch((error) => (options.signal.aborted ? undefined : Promise.reject(error)));
      signal.throwIfAborted();
      if (found) await this.call(async (engine) => this.#apply(await engine.accept(found)));
    }
    this.pathFinished.value = true;
  }

  /** Call it straight from the answer, since updates must be applied in the order sent. */
  #apply(update: EnvelopeUpdate): void {
    const before = this.envelope.peek();
    // A new worker counts from zero.
    const progress = Math.max(update.progress, before?.progress ?? 0);
    this.envelope.value = updated(before, { ...update, progress });
  }
}
