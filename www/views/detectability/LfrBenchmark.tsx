import { batch } from "@preact/signals";
import { useState } from "preact/hooks";
import { LfrChart } from "../../charts/LfrChart.tsx";
import { type LfrPoint, type LfrResult, networkOf } from "../../engine/lfr-results.ts";
import { numberSetting } from "../../state/history/tab-settings.ts";
import { choose, setExtra } from "../../state/page.ts";
import { compareWith } from "../../state/picture/compared-with.ts";
import { attributeChoice } from "../../state/settings/choices.ts";
import { turningTo } from "../../state/settings/lists.ts";
import { parameterRule } from "../../state/settings/rules.ts";
import { ExperimentFrame, seed, trials } from "./ExperimentFrame.tsx";
import { USUAL, useLfrExperiment } from "./lfr-experiment.ts";

const nodes = numberSetting(parameterRule("lfr-nodes", true), USUAL.nodes);
const degree = numberSetting(parameterRule("lfr-degree", false), USUAL.degree);
const noise = numberSetting(parameterRule("lfr-noise", false), USUAL.noise);

const FIELDS = [
  { label: "N", setting: nodes },
  { label: "Degree", setting: degree },
  { label: "Noise", setting: noise },
  { label: "Trials", setting: trials },
  { label: "Seed", setting: seed },
];

/** Shows the point's first graph, with what the point's method finds on it. */
function open({ experiment, trials }: LfrResult, { method, mixing }: LfrPoint) {
  const parameters = networkOf(experiment, mixing, 0);
  const suggested = trials.find((trial) => trial.mixing === mixing)?.suggested_eta;
  const eta = typeof method === "number" ? method : method === "suggested" ? suggested : 0;
  const choices = turningTo({ example: "lfr", parameters });
  void choose({ ...choices, attributes: [attributeChoice("label")] }, eta);
  batch(() => {
    compareWith(method === "louvain" || method === "labels" ? method : undefined);
    setExtra("tab", undefined);
  });
}

export function LfrBenchmark() {
  const [running, setRunning] = useState(true);
  const experiment = useLfrExperiment(
    {
      nodes: nodes.now.value,
      degree: degree.now.value,
      noise: noise.now.value,
      trials: trials.now.value,
      seed: seed.now.value,
    },
    running,
  );
  const { result } = experiment;
  return (
    <ExperimentFrame
      introduction="Which method best finds groups that we have put into a network ourselves? In each trial of this standard test (by Lancichinetti, Fortunato and Radicchi), we build groups of different sizes into a random network of N nodes. Degree is the average number of links of a node. Mixing is the share of a node’s links that go to other groups. Each node has a label that names its group, but some labels are wrong. Noise is the chance of a wrong label."
      fields={FIELDS}
      {...{ experiment, running, setRunning }}
    >
      {result && <LfrChart result={result} onOpen={(point) => open(result, point)} />}
    </ExperimentFrame>
  );
}
