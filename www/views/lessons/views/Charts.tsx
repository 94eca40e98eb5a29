import { useEffect, useState } from "preact/hooks";
import { DetectabilityChart } from "../../../charts/DetectabilityChart.tsx";
import { attributeColour } from "../../../charts/line-styles.tsx";
import { PriceChart, type PricePath } from "../../../charts/PriceChart.tsx";
import { Progress } from "../../../charts/Progress.tsx";
import { withInfinity } from "../../../charts/steps.ts";
import { captionOf } from "../../../controls/DataPicker.tsx";
import { ScaleReset } from "../../../controls/ScaleReset.tsx";
import { counted } from "../../../controls/wording.ts";
import { workerQueue } from "../../../engine/workers.ts";
import { networkName, withSettings } from "../../../export/names.ts";
import { attributeChoice } from "../../../state/choices.ts";
import { notify, reasonOf } from "../../../state/notices.ts";
import type { Scene } from "../../../state/scene.ts";
import { useExperiment } from "../../detectability/experiment.ts";
import type { ViewProps } from "../view-line.ts";

/** Enough for the curves' shapes, and few enough to finish while a class waits. */
const TRIALS = 4;

async function pricePath(scene: Scene, name: string, at: number, signal: AbortSignal) {
  const { dataset, settings, scale } = scene.explorer.problem;
  const problem = {
    dataset,
    scale,
    settings: { ...settings, attributes: [attributeChoice(name)] },
  };
  const { seed, effort } = scene.choices;
  const steps = await workerQueue.run(
    async (engine) => {
      const envelope = await engine.sweep({ seed, effort });
      return withInfinity((await engine.profile()).steps, envelope);
    },
    { problem, signal },
  );
  return { name: captionOf(scene, name), colour: attributeColour(at), steps };
}

export function PriceView({ scene, setting }: ViewProps) {
  const names = setting.options.curves?.split(",") ?? scene.choices.attributes.map((a) => a.name);
  const [found, setFound] = useState<(PricePath | undefined)[]>([]);
  useEffect(() => {
    const life = new AbortController();
    setFound(names.map(() => undefined));
    for (const [at, name] of names.entries()) {
      pricePath(scene, name, at, life.signal).then(
        (path) => setFound((others) => others.with(at, path)),
        (error) => life.signal.aborted || notify({ kind: "error", text: reasonOf(error) }),
      );
    }
    return () => life.abort();
  }, [scene.explorer, setting]);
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

export function DetectabilityView({ setting }: ViewProps) {
  const noises = setting.options.noises?.split(",").map(Number);
  const { result, done, total, failure } = useExperiment({
    trials: TRIALS,
    ...(noises && { noises }),
  });
  return (
    <div class="figures" data-testid="lesson-chart" data-done={done === total}>
      <ScaleReset view="This experiment" />
      {result && <DetectabilityChart result={result} />}
      {failure ? (
        <p role="alert">This experiment cannot run: {failure}</p>
      ) : (
        <Progress text={`${done} of ${counted(total, "graph")}`} share={done / total} />
      )}
    </div>
  );
}
