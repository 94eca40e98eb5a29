import { counted, etaText, fixed } from "../controls/wording.ts";
import { type LfrPoint, type LfrResult, METHODS, type Method } from "../engine/lfr-results.ts";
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

const OTHERS = {
  suggested: { text: "the suggested η", lineStyle: { colour: "#a8735a", width: 3 } },
  louvain: { text: "Louvain", lineStyle: { colour: "#a05fd0", width: 2, dash: "9 3 2 3" } },
  labels: { text: "the labels alone", lineStyle: { ...THIN, dash: "2 3" } },
};

function keyOf(method: Method): { text: string; lineStyle: LineStyle } {
  if (typeof method !== "number") return OTHERS[method];
  return { text: `η ${etaText(method)}`, lineStyle: etaStyle(method) };
}

function linesOf({ method, eta = 0, mixing, trials, ...means }: LfrPoint): string[] {
  return [
    `Mixing ${mixing}, ${keyOf(method).text}`,
    meanText("AMI", means.ami, means.ami_error),
    meanText("NMI", means.nmi, means.nmi_error),
    ...(method === "suggested" ? [`Median suggestion: η ${fixed(eta, 2)}`] : []),
    counted(trials, "network"),
  ];
}

interface Props {
  result: LfrResult;
  onOpen?(point: LfrPoint): void;
}

/** Mean AMI and NMI with the planted groups against the mixing, for each method. */
export function LfrChart({ result: { experiment, points }, onOpen }: Props) {
  const { element, height } = useHeightInView(...HEIGHTS);
  const curves = METHODS.map((method) => ({
    lineStyle: keyOf(method).lineStyle,
    along: points.filter((point) => point.method === method),
  }));
  const panel = (measure: "ami" | "nmi", title: string) => (
    <Plot
      label={`Mean ${measure.toUpperCase()} against mixing`}
      title={title}
      height={height}
      x={{ title: "Mixing μ: the share of links between groups", domain: [0.05, 0.95] }}
      y={{ title: `Mean ${measure.toUpperCase()} with the planted groups`, domain: [-0.04, 1.03] }}
      bands={curves.map(({ lineStyle, along }) => ({
        colour: lineStyle.colour,
        points: along.map((at) => errorBand(at.mixing, at[measure], at[`${measure}_error`])),
      }))}
      curves={curves
        .map(({ lineStyle, along }) => ({
          lineStyle,
          dots: 1.2 * (lineStyle.width ?? 2),
          points: along.map((point) => ({
            x: point.mixing,
            y: point[measure],
            lines: () => linesOf(point),
            open: onOpen && (() => onOpen(point)),
          })),
        }))
        .reverse()}
    />
  );
  return (
    <Figure
      name="lfr"
      title="Finding the groups of the LFR benchmark"
      reading="Each curve is one method. At height 1, the method finds the planted groups exactly. Further to the right, more links run between the groups, so the groups are harder to find."
      finding={
        `Each network has ${experiment.nodes} nodes, a mean degree of ${experiment.degree} and label noise ${experiment.noise}. ` +
        `Each point is the mean of ${graphsText(points)}. Most textbooks plot NMI. NMI is above 0 even for ` +
        "random modules, and more so if they are small. AMI is corrected for that, so 0 means no better than chance. " +
        "Where the modules cannot predict hidden labels, the suggested η is 0."
      }
      legend={[...METHODS.map(keyOf), ERROR_KEY]}
      empty={points.length === 0}
      rows={() =>
        points.map((point) => ({
          ...point,
          method: typeof point.method === "number" ? "fixed" : point.method,
        }))
      }
    >
      <div class="chart-row" ref={element}>
        {panel("ami", "Adjusted mutual information (AMI)")}
        {panel("nmi", "Normalized mutual information (NMI)")}
      </div>
    </Figure>
  );
}
