import { useEffect, useMemo, useState } from "preact/hooks";
import { SavingsChart } from "../charts/SavingsChart.tsx";
import { outcomeOf, percentages, verdictOf } from "../controls/rewiring-words.ts";
import { counted } from "../controls/wording.ts";
import type { Rewired, RewiringTest } from "../engine/analyses.ts";
import { workerQueue } from "../engine/workers.ts";
import { NetworkCanvas } from "../network/NetworkCanvas.tsx";
import type { Graph } from "../network/types.ts";
import { reasonOf } from "../state/notices.ts";
import { rewiringOf } from "../state/rewiring.ts";
import { type Scene, scene } from "../state/scene.ts";
import { Dialog } from "./Dialog.tsx";
import { useLifetime } from "./use-download.tsx";
import "../charts/charts.css";

/** The network of this number in the test. Number 0 is the real one. */
function Picture({ of, number }: { of: Scene; number: number }) {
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
        <b>{number === 0 ? "This network" : "One rewired network"}</b> at η 0: {modules}, saving{" "}
        {(100 * found.saving.share).toFixed(1)}%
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

function Finding({ test }: { test: RewiringTest }) {
  const { own, rewired } = percentages(test);
  if (test.p === undefined) {
    return (
      <p>
        {verdictOf(test)} In a star, for one, no two links can swap their ends. So there is no p.
      </p>
    );
  }
  return (
    <p>
      Modules shorten this network’s code by {own}. On nine in ten of{" "}
      {counted(test.rewirings, "rewired network")} they shorten it by {rewired}, and {test.as_much}{" "}
      of them all save at least as much: <b>p = {+test.p.toFixed(3)}</b>.{" "}
      {outcomeOf(test) === "noise" && "These modules may be noise."}
    </p>
  );
}

export function RewiringDialog() {
  const of = scene.value;
  const test = of && rewiringOf(of).test.value;
  if (!of || !test) return null;
  return (
    <Dialog title="Are the modules more than noise?" class="rewiring">
      <p class="quiet">
        The search finds modules even in random networks. To rewire this one, links swap their ends
        at random, so that every node keeps its number of links and all else is lost.
      </p>
      <Finding test={test} />
      {test.p !== undefined && <SavingsChart test={test} />}
      <div class="pictures">
        <Picture of={of} number={0} />
        <Picture of={of} number={1} />
      </div>
      <p>
        <b>What this does not show.</b> A network that beats its rewirings has some structure, but
        that does not make each module real: one true group, or the short cycles of a lattice, are
        enough. The test is of the links at η 0, and says nothing of the labels. Compare has a test
        for those.
      </p>
    </Dialog>
  );
}
