import type { ComponentChildren } from "preact";
import { useEffect, useLayoutEffect, useMemo } from "preact/hooks";
import { fixed } from "../../../controls/wording.ts";
import { lengthAt } from "../../../engine/envelope.ts";
import { Legend } from "../../../network/Legend.tsx";
import { shapes } from "../../../state/page.ts";
import type { Scene } from "../../../state/scene/scene-types.ts";
import type { AlgorithmName } from "../../../state/settings/algorithms.ts";
import { listed, listedEta } from "../panel-state.ts";
import { OptionsTable } from "./OptionsTable.tsx";
import { PlayerControls } from "./PlayerControls.tsx";
import { Playback } from "./playback.ts";
import { RunCharts } from "./RunCharts.tsx";
import { StepPicture } from "./StepPicture.tsx";
import { useRecording } from "./use-recording.ts";
import "../explore.css";
import "../panel.css";
import "../terms/terms.css";
import "./algorithms.css";

const MANY_LINKS = 1000;

const DESCENT_KEY =
  "Colour shows the module. A grey node is alone in its module. Nodes joined by thick links move as one group.";
const KEYS: Record<AlgorithmName, string> = {
  search: DESCENT_KEY,
  louvain: DESCENT_KEY,
  "girvan-newman":
    "Colour shows the module. A grey node is alone in its module. Thicker links have higher betweenness.",
};

function Remark({ algorithm, scene, hidesCharts }: Props) {
  const { directed, weights } = scene.model;
  if (algorithm === "louvain")
    return <>Louvain’s method uses only the links. It ignores the labels.</>;
  if (algorithm === "girvan-newman") {
    const isPlain = !directed && weights.every((weight) => weight === weights[0]);
    return (
      <>
        This method ignores the labels.
        {!isPlain && " Its shortest paths ignore the links’ weights and directions."}
      </>
    );
  }
  const best = hidesCharts ? undefined : listed.value?.partition;
  return (
    <>
      You see only the first run of Etascope’s search. The full search also runs from other starting
      points, combines the results and improves them
      {scene.choices.multilevel ? ", and then builds the hierarchy" : ""}.
      {best && ` The full search reaches L = ${fixed(lengthAt(best, listedEta.value), 3)}.`}
    </>
  );
}

function waitingText(algorithm: AlgorithmName, { graph }: Scene): string {
  const isSlow = algorithm === "girvan-newman" && graph.sources.length > MANY_LINKS;
  const reason =
    " Betweenness is computed again after each link is removed, so this takes some time.";
  return `Computing the steps…${isSlow ? reason : ""}`;
}

function usePlayback(last: number, subject: readonly unknown[]): Playback {
  const playback = useMemo(() => new Playback(), []);
  useLayoutEffect(() => {
    playback.last.value = last;
  }, [last]);
  // A link or the Back button brings a step of its own.
  useEffect(() => {
    addEventListener("hashchange", playback.stop);
    return () => {
      removeEventListener("hashchange", playback.stop);
      playback.stop();
    };
  }, subject);
  return playback;
}

interface Props {
  scene: Scene;
  algorithm: AlgorithmName;
  /** Above the network. */
  toolbar?: ComponentChildren;
  /** At the top of the panel. */
  heading?: ComponentChildren;
  slider?: ComponentChildren;
  /** The charts show steps that are still to come, which a lesson may be asking about. */
  hidesCharts?: boolean;
}

/** An algorithm at work, in Explore's frame: the network and a sentence, beside the numbers. */
export function Player({ scene, algorithm, toolbar, heading, slider, hidesCharts }: Props) {
  const found = useRecording(algorithm, scene);
  const recording = typeof found === "object" ? found : undefined;
  const refusal = typeof found === "string" ? found : undefined;
  const playback = usePlayback(recording?.last ?? 0, [algorithm, scene.graph]);
  const at = Math.min(playback.step.value, recording?.last ?? 0);
  const step = useMemo(() => recording?.stepAt(at), [recording, at]);
  const table = recording && step && (
    <OptionsTable options={step.options} columns={recording.columns} />
  );
  return (
    <div class="explore player" data-algorithm={algorithm}>
      <section class="stage" aria-label="The algorithm at work">
        <div class="toolbar">{toolbar}</div>
        <div class="canvas">
          {refusal ? (
            <p class="refusal" role="alert">
              {refusal}
            </p>
          ) : (
            <StepPicture scene={scene} at={at} step={step} run={recording?.girvanNewman} />
          )}
        </div>
        <div class="under-picture" hidden={Boolean(refusal)}>
          <div class="key" data-control="legend">
            <Legend attribute={shapes.value} />
            <span class="quiet">{KEYS[algorithm]}</span>
          </div>
          <p
            class="step-sentence"
            data-testid="watch-sentence"
            aria-live={playback.playing.value ? "off" : "polite"}
          >
            {step && <b>{step.phase}. </b>}
            {step?.sentence ?? waitingText(algorithm, scene)}
          </p>
          <PlayerControls playback={playback} skips={recording?.skips} />
        </div>
      </section>
      {slider}
      <aside class="panel" aria-label="The algorithm’s numbers" data-control="panel">
        <div class="result">
          {heading}
          {!recording?.girvanNewman && table}
          {recording && !hidesCharts && (
            <RunCharts recording={recording} names={scene.graph.names} playback={playback} />
          )}
          {recording?.girvanNewman && table}
          <p class="quiet" hidden={Boolean(refusal)}>
            <Remark algorithm={algorithm} scene={scene} hidesCharts={hidesCharts} />
          </p>
        </div>
      </aside>
    </div>
  );
}
