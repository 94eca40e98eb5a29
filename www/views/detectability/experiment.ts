// Runs the experiment. Trials are kept, so that work that was left or stopped goes on.
import { useEffect, useState } from "preact/hooks";
import type { Detectability, Experiment, Trial } from "../../engine/analyses.ts";
import { inParallel, pacer } from "../../engine/parallel.ts";
import { workerQueue } from "../../engine/workers.ts";
import { reasonOf } from "../../state/notices.ts";

const MOST_KEPT = 8;

export interface ExperimentState {
  readonly result?: Detectability;
  /** How many graphs are in the result, of how many. */
  readonly done: number;
  readonly total: number;
  readonly failure?: string;
}

const kept = new Map<string, Map<string, Trial>>();

function trialsOf({ trials: _, ...experiment }: Experiment): Map<string, Trial> {
  const key = JSON.stringify(experiment);
  const trials = kept.get(key) ?? new Map<string, Trial>();
  kept.delete(key);
  kept.set(key, trials);
  for (const old of [...kept.keys()].slice(0, -MOST_KEPT)) kept.delete(old);
  return trials;
}

/** Trial by trial, and within one every fourth Δ first, so that a rough picture comes early. */
function graphsOf({ deltas, trials }: Experiment) {
  const order = [0, 2, 1, 3].flatMap((phase) => deltas.filter((_, at) => at % 4 === phase));
  return Array.from({ length: trials }, (_, number) =>
    order.map((delta) => ({ delta, number, key: `${delta} ${number}` })),
  ).flat();
}

async function run(
  wanted: Partial<Experiment>,
  running: boolean,
  signal: AbortSignal,
  show: (state: ExperimentState) => void,
) {
  const { experiment } = await workerQueue.run((engine) => engine.detectability(wanted, []), {
    signal,
  });
  const [trials, graphs, due] = [trialsOf(experiment), graphsOf(experiment), pacer()];
  const report = async () => {
    const done = graphs.flatMap(({ key }) => trials.get(key) ?? []);
    const result = await workerQueue.run((engine) => engine.detectability(experiment, done), {
      signal,
    });
    show({ result, done: done.length, total: graphs.length });
  };
  await report();
  if (!running) return;
  const left = graphs.filter(({ key }) => !trials.has(key));
  await inParallel(left, async ({ delta, number, key }) => {
    trials.set(
      key,
      await workerQueue.run((engine) => engine.trial(experiment, delta, number), { signal }),
    );
    if (due()) await report();
  });
  await report();
}

/** The experiment's results so far. What is left out of `wanted` is as in the paper. */
export function useExperiment(wanted: Partial<Experiment>, running = true): ExperimentState {
  const [state, setState] = useState<ExperimentState>({ done: 0, total: 1 });
  useEffect(() => {
    const life = new AbortController();
    run(wanted, running, life.signal, setState).catch((error) => {
      if (!life.signal.aborted) setState((before) => ({ ...before, failure: reasonOf(error) }));
      life.abort();
    });
    return () => life.abort();
  }, [JSON.stringify(wanted), running]);
  return state;
}
