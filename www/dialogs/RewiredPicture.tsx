import { useEffect, useMemo, useState } from "preact/hooks";
import { counted } from "../controls/wording.ts";
import type { Rewired } from "../engine/analyses.ts";
import { workerQueue } from "../engine/workers.ts";
import { NetworkCanvas } from "../network/NetworkCanvas.tsx";
import type { Graph } from "../network/types.ts";
import { reasonOf } from "../state/messages/notices.ts";
import type { Scene } from "../state/scene/scene-types.ts";
import { useLifetime } from "./use-download.tsx";

/** The network of this number in the test. Number 0 is the real one. */
export function RewiredPicture({ of, number }: { of: Scene; number: number }) {
  const signal = useLifetime();
  const [found, setFound] = useState<Rewired | string>("Searching…");
  useEffect(() => {
    workerQueue
      .run((engine) => engine.rewired(of.choices.seed, number), {
        problem: of.explorer.problem,
        signal,
      })
      .then(setFound, (error) => setFound(reasonOf(error)));
  }, [of, number]);
  // Both get a layout of their own by one rule, so that neither is drawn to look better.
  const graph = useMemo(
    (): Graph | undefined =>
      typeof found === "string"
        ? undefined
        : {
            names: [...of.graph.names],
            sources: found.sources,
            targets: found.targets,
            weights: found.weights,
          },
    [found],
  );
  if (typeof found === "string" || !graph) return <p class="quiet">{String(found)}</p>;
  const modules = counted(
    found.modules.reduce((most, each) => Math.max(most, each)),
    "module",
  );
  return (
    <figure>
      <figcaption>
        <b>{number === 0 ? "This network" : "One rewired network"}</b>, quick search at η 0:{" "}
        {modules}, saving {(100 * found.saving.share).toFixed(1)}% of the bits
      </figcaption>
      <div class="picture">
        <NetworkCanvas
          bare
          graph={graph}
          directed={of.model.directed}
          flow={found.flow}
          modules={found.modules}
        />
      </div>
    </figure>
  );
}
