import type { ComponentChildren } from "preact";
import { counted, etaText, fixed } from "../controls/wording.ts";
import type { Detectability, DetectabilityPoint } from "../engine/analyses.ts";
import {
  ERROR_KEY,
  errorBand,
  etaStyle,
  graphsText,
  HEIGHTS,
  meanText,
} from "./experiment-parts.ts";
import { Figure } from "./Figure.tsx";
import type { LineStyle } from "./line-styles.tsx";
import { Plot, THIN } from "./Plot.tsx";
import { useHeightInView } from "./use-chart-size.ts";

const LIMIT: LineStyle = { ...THIN, dash: "2 3" };
const THRESHOLD: LineStyle = { ...THIN, dash: "7 4" };

interface Props {
  result: Detectability;
  onOpen?(point: DetectabilityPoint): void;
  controls?: ComponentChildren;
}

function linesOf({ noise, eta, delta, trials, ami, error }: DetectabilityPoint): string[] {
  return [
    `η ${etaText(eta)}, Δ ${delta}, noise ${noise}`,
    meanText("AMI", ami, error),
    counted(trials, "network"),
  ];
}

function findingOf({ experiment, points, ...result }: Detectability): string {
  const threshold =
    result.selection_threshold === undefined
      ? "At this density, one big module has a shorter code than the two groups at every Δ. So at η 0 the search prefers one big module."
      : `The dashed upright line is the selection threshold, Δ = ${fixed(result.selection_threshold, 3)}. ` +
        "At η 0, the search selects whichever has the shorter code: one big module, or the two groups. " +
        "Left of this line, one big module is shorter. Right of it, the two groups are shorter.";
  return (
    `Each network has ${experiment.nodes} nodes and density ${experiment.density}, which is the share of all pairs of nodes that are linked. Each point is the mean of ${graphsText(points)}. ` +
    `The dotted upright line is the detectability limit, Δ* = ${fixed(result.detectability_limit, 3)}. Left of it, the groups are so weak ` +
    `that no method can find them from the links of a large network. ${threshold}`
  );
}

/** Mean AMI with the planted groups against Δ, by η and noise: the paper's Figure 2. */
export function DetectabilityChart({ result, onOpen, controls }: Props) {
  const { experiment, points, detectability_limit, selection_threshold = Infinity } = result;
  const { deltas, noises, etas } = experiment;
  const { element, height } = useHeightInView(...HEIGHTS);
  const lineStyles = etas.map(etaStyle);
  const most = deltas[deltas.length - 1];
  const rules = [
    { x: detectability_limit, lineStyle: LIMIT, text: "Δ*" },
    { x: selection_threshold, lineStyle: THRESHOLD, text: "selection" },
  ].filter(({ x }) => x <= most);
  const panel = (noise: number) => {
    const along = etas.map((eta) => points.filter((at) => at.noise === noise && at.eta === eta));
    return (
      <Plot
        key={noise}
        label={`Mean AMI against Δ at noise ${noise}`}
        title={`Label noise ${noise}`}
        height={height}
        x={{ title: "Group strength Δ = p(in) − p(out)", domain: [0, most] }}
        y={{ title: "Mean AMI with the planted groups", domain: [-0.04, 1.03] }}
        rules={rules}
        bands={along.map((curve, at) => ({
          colour: lineStyles[at].colour,
          points: curve.map(({ delta, ami, error }) => errorBand(delta, ami, error)),
        }))}
        curves={along
          .map((curve, at) => ({
            lineStyle: lineStyles[at],
            // Curves often coincide. Each is drawn over larger dots, and η 0 last, so that all show.
            dots: 1.8 + (2.8 * at) / Math.max(etas.length - 1, 1),
            points: curve.map((point) => ({
              x: point.delta,
              y: point.ami,
              lines: () => linesOf(point),
              open: onOpen && (() => onOpen(point)),
            })),
          }))
          .reverse()}
      />
    );
  };
  return (
    <Figure
      name="detectability"
      title="Finding two planted groups"
      reading="Each curve is one η. At height 1, the search finds the planted groups exactly. At height 0, it does no better than chance. Where a curve lies above the dashed curve of η 0, the labels help. Where it lies below, they make the result worse. The two upright lines are explained below."
      finding={findingOf(result)}
      legend={[
        ...etas.map((eta, at) => ({ text: `η ${etaText(eta)}`, lineStyle: lineStyles[at] })),
        ERROR_KEY,
        { text: "detectability limit Δ*: from here on, links show the groups", lineStyle: LIMIT },
        {
          text: "selection threshold: from here on, the search at η 0 finds the groups",
          lineStyle: THRESHOLD,
        },
      ]}
      controls={controls}
      empty={points.length === 0}
      rows={() => points.map((point) => ({ ...point }))}
    >
      <div class="chart-row of-noises" ref={element}>
        {noises.map(panel)}
      </div>
      {noises.includes(0.5) && (
        <p class="quiet" data-testid="coin-toss">
          At noise 0.5, the labels are random. Yet η can help on the left side of the selection
          threshold. Why? There, the search at η 0 returns one big module, although the links may
          show the groups. With η above 0, label mixing adds to L, and one big module mixes all the
          labels. So L becomes shorter if that module splits, and the links partly decide where it
          splits.
        </p>
      )}
    </Figure>
  );
}
