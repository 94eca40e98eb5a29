import { batch } from "@preact/signals";
import { range } from "d3-array";
import { Figure } from "../../../charts/Figure.tsx";
import { counted } from "../../../controls/wording.ts";
import type { GirvanNewman } from "../../../engine/analyses.ts";
import { lengthAt } from "../../../engine/envelope.ts";
import { compareWith } from "../../../state/picture/compared-with.ts";
import { watch } from "../../../state/picture/watched.ts";
import { inLesson, linksOnly } from "../in-lesson.ts";
import { listedEta } from "../panel-state.ts";
import { Dendrogram } from "./Dendrogram.tsx";
import { splitSteps } from "./dendrogram-tree.ts";
import { shorterCode } from "./descent.ts";
import { partitionAfter } from "./girvan-newman.ts";
import { cutOf } from "./girvan-newman-job.ts";
import type { Playback } from "./playback.ts";
import type { Recording } from "./recording.ts";
import { ScoreCurve, type StepAxis } from "./ScoreCurve.tsx";

/** The axis runs this much past the last step, to leave room for the last nodes' names. */
const ROOM_FOR_NAMES = 1.15;

function compareCut(modules: number): void {
  batch(() => {
    watch(undefined);
    compareWith(`girvan-newman:${modules}`);
  });
}

function Splits({
  run,
  names,
  axis,
}: {
  run: GirvanNewman;
  names: readonly string[];
  axis: StepAxis;
}) {
  const eta = listedEta.value;
  const cuts = range(run.removals.length + 1).map((step) => partitionAfter(run, step));
  const [modularities, lengths] = [
    cuts.map((cut) => cut.modularity),
    cuts.map((cut) => lengthAt(cut, eta)),
  ];
  const lengthTitle = shorterCode(linksOnly.value ? undefined : eta).title;
  const best = cutOf(run);
  const rows = () =>
    cuts.map((cut, step) => ({
      links_removed: step,
      modules: cut.moduleCount,
      modularity: cut.modularity,
      eta,
      codelength: lengths[step],
    }));
  return (
    <Figure
      name="dendrogram"
      title="Dendrogram"
      reading="Where a branch divides, a module splits in two. Click the tree to see the modules at that step."
      rows={rows}
    >
      <Dendrogram run={run} names={names} axis={axis} />
      <ScoreCurve title="Modularity" values={modularities} axis={axis} height={115} />
      <ScoreCurve title={lengthTitle} values={lengths} axis={axis} height={115} />
      <div class="cuts">
        <button
          type="button"
          class="link"
          onClick={() => axis.goTo(splitSteps(run)[run.partitions.indexOf(best)])}
        >
          Cut at the highest modularity ({counted(best.moduleCount, "module")})
        </button>
        {!inLesson.value && (
          <button type="button" class="link" onClick={() => compareCut(cuts[axis.at].moduleCount)}>
            Compare these modules with Etascope’s
          </button>
        )}
      </div>
    </Figure>
  );
}

interface Props {
  recording: Recording;
  names: readonly string[];
  playback: Playback;
}

/** The whole run at a glance, with the step on screen marked. */
export function RunCharts({ recording: { last, scores, girvanNewman }, names, playback }: Props) {
  const place = {
    at: Math.min(playback.step.value, last),
    goTo: (step: number) => playback.goTo(step),
  };
  if (girvanNewman) {
    const axis = { ...place, title: "Links removed", end: (last + 1) * ROOM_FOR_NAMES };
    return <Splits run={girvanNewman} names={names} axis={axis} />;
  }
  if (!scores) return null;
  const rows = () => scores.values.map((score, step) => ({ step, score }));
  return (
    <Figure
      name="steps"
      title="The score at each step"
      reading="Click the curve to go to a step."
      rows={rows}
    >
      <ScoreCurve {...scores} axis={{ ...place, title: "Step", end: last }} height={190} />
    </Figure>
  );
}
