import { range } from "d3-array";
import { lch } from "d3-color";
import { useMemo, useRef } from "preact/hooks";
import { useResult } from "../../../controls/use-result.ts";
import type { GirvanNewman } from "../../../engine/analyses.ts";
import type { Entry } from "../../../export/menu.ts";
import { useViewPicture } from "../../../export/view-picture.ts";
import { layoutOf } from "../../../network/layout/layout.ts";
import { NetworkCanvas } from "../../../network/NetworkCanvas.tsx";
import { PALETTE, SHADES } from "../../../network/palette.ts";
import type { NetworkHandle } from "../../../network/props.ts";
import type { Graph, ModuleColours } from "../../../network/types.ts";
import { shapes } from "../../../state/page.ts";
import type { Scene } from "../../../state/scene/scene-types.ts";
import { paintWeights } from "../../walk/paint-weights.ts";
import { stepPainter } from "./paint-step.ts";
import type { Step } from "./recording.ts";

/** In a network with no more links than these, each has its betweenness written on it. */
const FEW_LINKS = 25;

const COLOURFUL = range(PALETTE.length * SHADES.length).filter(
  (place) => lch(PALETTE[place % PALETTE.length]).c > 15,
);

/** By module number. The palette's grey is left out, since grey here means alone. */
export const STEP_COLOURS: ModuleColours = Uint8Array.from({ length: 1000 }, (_, module) =>
  module ? COLOURFUL[(module - 1) % COLOURFUL.length] : 0,
);

/** The links that are left after a step, with their betweenness as their weight. */
function useLinksLeft({ explorer, graph }: Scene, run: GirvanNewman | undefined, step: number) {
  const { latest } = useResult(
    [run, step],
    async () => {
      if (!run) return { run, left: undefined, drawn: undefined };
      const removed = Uint32Array.from(run.removals.slice(0, step), ({ highest }) => highest[0][0]);
      const betweenness = await explorer.call((engine) => engine.betweenness(removed));
      const links = range(run.links.length).filter((link) => betweenness[link] > 0);
      const left: Graph = {
        names: graph.names,
        sources: Uint32Array.from(links, (link) => run.links[link][0]),
        targets: Uint32Array.from(links, (link) => run.links[link][1]),
        weights: Float64Array.from(links, (link) => betweenness[link]),
      };
      // The canvas evens out differences of weight, and here they are the point.
      const drawn = { ...left, weights: left.weights.map((weight) => weight ** 2) };
      return { run, left, drawn };
    },
    { failureText: "The betweenness could not be computed" },
  );
  return latest?.run === run ? latest : undefined;
}

/** Export's picture is the step on screen, with its sentence as the caption. */
function useStepExport(at: number, step: Step | undefined) {
  const handle = useRef<NetworkHandle>(null);
  const entries = (["svg", "png"] as const).map(
    (kind): Entry => ({
      label: kind.toUpperCase(),
      ending: `-step-${at}.${kind}`,
      async make() {
        if (!handle.current || !step) throw new Error("the step is not ready yet");
        return handle.current[kind]({ caption: `Step ${at}. ${step.sentence}` });
      },
    }),
  );
  const purpose = "The modules at this step of the algorithm, with the step’s sentence.";
  useViewPicture({ purpose, entries }, [step]);
  return handle;
}

interface Props {
  scene: Scene;
  at: number;
  step?: Step;
  run?: GirvanNewman;
}

export function StepPicture({ scene, at, step, run }: Props) {
  const { graph, model } = scene;
  const { left, drawn = graph } = useLinksLeft(scene, run, at) ?? {};
  const handle = useStepExport(at, step);
  const paintStep = useMemo(() => step && stepPainter(graph, step, Boolean(run)), [step]);
  return (
    <NetworkCanvas
      bare
      graph={drawn}
      handle={handle}
      layout={layoutOf(graph)}
      directed={model.directed && !run}
      flow={model.flow}
      modules={step?.modules}
      colours={STEP_COLOURS}
      attributes={model.attributes}
      shapes={shapes.value}
      drawsEveryNode
      overlay={(context, view) => {
        if (left && graph.sources.length <= FEW_LINKS)
          paintWeights(context, view, left, left.names);
        paintStep?.(context, view);
      }}
    />
  );
}
