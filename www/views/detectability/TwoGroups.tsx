import { batch } from "@preact/signals";
import { useState } from "preact/hooks";
import { DetectabilityChart } from "../../charts/DetectabilityChart.tsx";
import type { DetectabilityPoint, Detectability as Result } from "../../engine/analyses.ts";
import { numberSetting } from "../../state/history/tab-settings.ts";
import { choose, setExtra } from "../../state/page.ts";
import { attributeChoice } from "../../state/settings/choices.ts";
import { turningTo } from "../../state/settings/lists.ts";
import { parameterRule } from "../../state/settings/rules.ts";
import { ExperimentFrame, seed, trials } from "./ExperimentFrame.tsx";
import { useExperiment } from "./experiment.ts";

// The planted example has `nodes` and `density` in the address already.
const nodes = numberSetting(parameterRule("trial-nodes", true), 200);
const density = numberSetting(parameterRule("trial-density", false), 0.2);

const FIELDS = [
  { label: "N", setting: nodes, inPaper: 200 },
  { label: "Density", setting: density, inPaper: 0.2 },
  { label: "Trials", setting: trials, inPaper: 100 },
  { label: "Seed", setting: seed },
];

/** Shows the point's first graph. */
function open(
  { experiment, first_network_seed }: Result,
  { delta, noise, eta }: DetectabilityPoint,
) {
  const { nodes, density } = experiment;
  const parameters = { nodes, density, delta, noise, seed: first_network_seed };
  const choices = turningTo({ example: "planted", parameters });
  void choose({ ...choices, attributes: [attributeChoice("label")] }, eta);
  setExtra("tab", undefined);
}

/** The paper's experiment on detectability. */
export function TwoGroups() {
  const [running, setRunning] = useState(true);
  const experiment = useExperiment(
    {
      nodes: nodes.now.value,
      density: density.now.value,
      trials: trials.now.value,
      seed: seed.now.value,
    },
    running,
  );
  const asInPaper = () => {
    batch(() => {
      for (const { setting, inPaper } of FIELDS) if (inPaper) setting.set(inPaper);
    });
    setRunning(true);
  };
  const { result } = experiment;
  return (
    <ExperimentFrame
      introduction="Can the search find groups that we have put into a network ourselves? In each trial, we build (plant) two equal groups into a random network of N nodes, and search for modules. Δ (delta) says how strong the groups are. At Δ = 0, a link is as likely between the groups as inside them. The larger Δ is, the more links lie inside the groups. Each node has a label that names its group, but some labels are wrong. Noise is the chance of a wrong label."
      fields={FIELDS}
      preset={
        <button type="button" class="button" onClick={asInPaper}>
          As in Emmons and Mucha’s paper
        </button>
      }
      {...{ experiment, running, setRunning }}
    >
      {result && <DetectabilityChart result={result} onOpen={(point) => open(result, point)} />}
    </ExperimentFrame>
  );
}
