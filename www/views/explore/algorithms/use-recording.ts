import { useResult } from "../../../controls/use-result.ts";
import { louvainSteps } from "../../../engine/louvain-steps.ts";
import { workerQueue } from "../../../engine/workers.ts";
import { canBeWatched, MOST_WATCHED } from "../../../state/picture/watched.ts";
import type { Scene } from "../../../state/scene/scene-types.ts";
import type { AlgorithmName } from "../../../state/settings/algorithms.ts";
import { listedEta } from "../panel-state.ts";
import { descentRecording, HIGHER_MODULARITY, shorterCode } from "./descent.ts";
import { girvanNewmanRecording } from "./girvan-newman.ts";
import { runGirvanNewman } from "./girvan-newman-job.ts";
import type { Recording } from "./recording.ts";

const TOO_LARGE = `This network is too large to watch. Choose one with at most ${MOST_WATCHED.nodes} nodes and ${MOST_WATCHED.links.toLocaleString("en")} links.`;

async function record(
  algorithm: AlgorithmName,
  scene: Scene,
  eta: number,
  signal: AbortSignal,
): Promise<Recording> {
  const {
    graph,
    model,
    choices,
    explorer: { problem },
  } = scene;
  if (algorithm === "girvan-newman") {
    return girvanNewmanRecording(await runGirvanNewman(problem, signal), graph);
  }
  if (algorithm === "louvain") {
    const job = { ...model, nodeCount: graph.names.length, seed: choices.seed ?? 1 };
    return descentRecording(louvainSteps(job), graph, HIGHER_MODULARITY);
  }
  // A job that the slider overtakes in the queue would cost its worker.
  await workerQueue.sliderRest();
  signal.throwIfAborted();
  const steps = await workerQueue.run((engine) => engine.recordDescent(eta, choices.seed), {
    problem,
    signal,
    whole: true,
  });
  return descentRecording(
    steps,
    graph,
    shorterCode(choices.attributes.length > 0 ? eta : undefined),
  );
}

/** The algorithm's run, or why there is none. That of the last η stays until the next is ready. */
export function useRecording(
  algorithm: AlgorithmName,
  scene: Scene,
): Recording | string | undefined {
  const { graph, explorer } = scene;
  const eta = algorithm === "search" ? listedEta.value : 0;
  const { latest, fault } = useResult([algorithm, explorer, eta], async (signal) => ({
    algorithm,
    graph,
    recording: canBeWatched(graph) ? await record(algorithm, scene, eta, signal) : TOO_LARGE,
  }));
  if (fault) return `The steps could not be computed: ${fault}`;
  return latest?.algorithm === algorithm && latest.graph === graph ? latest.recording : undefined;
}
