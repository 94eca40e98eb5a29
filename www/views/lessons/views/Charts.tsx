import type { ComponentChildren } from "preact";
import { DetectabilityChart } from "../../../charts/DetectabilityChart.tsx";
import { LfrChart } from "../../../charts/LfrChart.tsx";
import { attributeColour } from "../../../charts/line-styles.tsx";
import { PriceChart, type PricePath } from "../../../charts/PriceChart.tsx";
import { Progress } from "../../../charts/Progress.tsx";
import { withInfinity } from "../../../charts/steps.ts";
import { captionOf } from "../../../controls/DataPicker.tsx";
import { ScaleReset } from "../../../controls/ScaleReset.tsx";
import { useResult } from "../../../controls/use-result.ts";
import { counted } from "../../../controls/wording.ts";
import { workerQueue } from "../../../engine/workers.ts";
import { networkName, withSettings } from "../../../export/names.ts";
import type { Scene } from "../../../state/scene/scene-types.ts";
import { attributeChoice } from "../../../state/settings/choices.ts";
import { modelOf, searchOf } from "../../../state/settings/lists.ts";
import { type ExperimentState, useExperiment } from "../../detectability/experiment.ts";
import { USUAL, useLfrExperiment } from "../../detectability/lfr-experiment.ts";
import type { ViewProps } from "../view-line.ts";

/** Enough for the curves' shapes, and few enough to finish while a class waits. */
const TRIALS = 4;

async function pricePath(scene: Scene, name: string, at: number, signal: AbortSignal) {
  const { loaded, choices } = scene;
  const hide = name === choices.attributes[0]?.name ? choices.hide : undefined;
  const model = modelOf({ ...choices, attributes: [attributeChoice(name)], hide });
  const problem = { dataset: loaded.dataset, ...model };
  const steps = await workerQueue.run(
    async (engine) => {
      const envelope = await engine.sweep(searchOf(choices));
      return withInfinity((await engine.profile()).steps, envelope);
    },
    { problem, signal },
  );
  return { name: captionOf(scene, name), colour: attributeColour(at), steps };
}

export function PriceView({ scene, setting }: ViewProps) {
  const names = setting.options.curves?.split(",") ?? scene.choices.attributes.map((a) => a.name);
  const { value: found = [] } = useResult<(PricePath | undefined)[]>(
    [scene.explorer, setting],
    async (signal, report) => {
      const curves = names.map((): PricePath | undefined => undefined);
      const find = async (name: string, at: number) => {
        curves[at] = await pricePath(scene, name, at, signal);
        report([...curves]);
      };
      await Promise.all(names.map(find));
      return curves;
    },
    { failureText: "A curve was not found" },
  );
  const paths = found.filter((path) => path !== undefined);
  const share = paths.length / Math.max(1, names.length);
  return (
    <div class="figures" data-testid="lesson-chart" data-done={share === 1}>
      {paths.length > 0 && (
        <PriceChart paths={paths} subject={withSettings(networkName(scene), scene.choices)} />
      )}
      <Progress text={`${paths.length} of ${counted(names.length, "curve")}`} share={share} />
    </div>
  );
}

function Experiment(props: ExperimentState<unknown> & { children: ComponentChildren }) {
  const { done, total, failure, children } = props;
  return (
    <div class="figures" data-testid="lesson-chart" data-done={done === total}>
      <ScaleReset view="This experiment" />
      {children}
      {failure ? (
        <p role="alert">This experiment cannot run: {failure}</p>
      ) : (
        <Progress text={`${done} of ${counted(total, "network")}`} share={done / total} />
      )}
    </div>
  );
}

export function DetectabilityView({ setting }: ViewProps) {
  const noises = setting.options.noises?.split(",").map(Number);
  const state = useExperiment({ trials: TRIALS, ...(noises && { noises }) });
  return (
    <Experiment {...state}>
      {state.result && <DetectabilityChart result={state.result} />}
    </Experiment>
  );
}

export function BenchmarkView({ setting }: ViewProps) {
  const noise = Number(setting.options.noise ?? USUAL.noise);
  const state = useLfrExperiment({ ...USUAL, noise, trials: TRIALS });
  return <Experiment {...state}>{state.result && <LfrChart result={state.result} />}</Experiment>;
}
