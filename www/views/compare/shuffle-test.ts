// Runs the shuffle test. Shuffles are kept in the comparison, so that it can go on later.
import { range } from "d3-array";
import { useEffect, useState } from "preact/hooks";
import type { ShuffleTest } from "../../engine/analyses.ts";
import { inParallel, pacer } from "../../engine/parallel.ts";
import { workerQueue } from "../../engine/workers.ts";
import { notify, reasonOf } from "../../state/notices.ts";
import type { Subject } from "./compared-attributes.ts";
import type { View } from "./view.ts";

/** The test of as many of the shuffles as are done. */
export function useShuffleTest(view: View, subject: Subject, shuffles: number, running: boolean) {
  const { comparison, plan } = view;
  const paths = comparison.shuffled(plan.network, subject);
  const [latest, setLatest] = useState<{ paths: unknown; test?: ShuffleTest }>();
  useEffect(() => {
    const life = new AbortController();
    const options = { problem: comparison.problem(plan.network, subject), signal: life.signal };
    const [numbers, due] = [range(shuffles + 1), pacer()];
    const report = async () => {
      const done = numbers.map((number) => paths[number]).filter(Boolean);
      if (!paths[0]) return;
      setLatest({
        paths,
        test: await workerQueue.run((engine) => engine.shuffleTest(done), options),
      });
    };
    const run = async () => {
      await report();
      if (!running) return;
      await inParallel(numbers, async (number) => {
        if (paths[number]) return;
        paths[number] = await workerQueue.run(
          (engine) => engine.shuffledSteps(comparison.options.seed, number),
          options,
        );
        if (due()) await report();
      });
      await report();
    };
    run().catch((error) => {
      if (life.signal.aborted) return;
      life.abort();
      notify({ kind: "error", text: `The shuffle test has ended early: ${reasonOf(error)}` });
    });
    return () => life.abort();
  }, [paths, shuffles, running]);
  return latest?.paths === paths ? latest.test : undefined;
}
