import { scoreText } from "../controls/suggestion-words.ts";
import { etaText } from "../controls/wording.ts";
import type { Suggestion } from "../engine/analyses.ts";
import { Figure } from "./Figure.tsx";
import { attributeColour, type LineStyle } from "./line-styles.tsx";
import { domainOf, Plot, THIN } from "./Plot.tsx";

const SCORE: LineStyle = { colour: attributeColour(0), width: 2.2 };
const BASELINE: LineStyle = { ...THIN, dash: "5 4" };
const SUGGESTED: LineStyle = { colour: attributeColour(1), width: 2 };

const OF_LABELS = {
  title: "Guesses of hidden labels",
  reading:
    "We hide a fifth of the labels, and search for modules at each η. For each hidden label, we guess the main label of the node’s module. We do this five times, so that each label is hidden once.",
  axis: "Guessed correctly (%)",
  baseline: "most common label",
};

const OF_NUMBERS = {
  title: "Guesses of hidden values",
  reading:
    "We hide a fifth of the values, and search for modules at each η. For each hidden value, we guess the mean of the node’s module. We do this five times, so that each value is hidden once.",
  axis: "Error saved (%)",
  baseline: "mean of all nodes",
};

interface Props {
  suggestion: Suggestion;
  attribute: string;
  subject: string;
  finding: string;
  /** Called on a click, with the point's η. */
  open(eta: number): void;
}

/** The score of each η that was tried. η doubles from one to the next, so they are spaced evenly. */
export function SuggestionChart({ suggestion, attribute, subject, finding, open }: Props) {
  const { scores, baseline } = suggestion;
  const words = suggestion.numbers ? OF_NUMBERS : OF_LABELS;
  const points = scores.map(({ eta, score, error }, x) => ({
    x,
    y: 100 * score,
    low: 100 * (score - error),
    high: 100 * (score + error),
    lines: () => [`η ${etaText(eta)}`, `Score ${scoreText(score)} ± ${scoreText(error)}`],
    open: () => open(eta),
  }));
  const ends = [-0.4, scores.length - 0.6] as const;
  const values = [100 * baseline, ...points.flatMap(({ low, high }) => [low, high])];
  const rows = () =>
    scores.map((each) => ({
      attribute,
      ...each,
      baseline,
      baseline_error: suggestion.baseline_error,
      suggested: Number(each.eta === suggestion.eta),
    }));
  return (
    <Figure
      name="suggestion-scores"
      title={words.title}
      subject={subject}
      reading={words.reading}
      finding={finding}
      legend={[
        { text: "score, and its uncertainty (standard error)", lineStyle: SCORE, band: true },
        { text: words.baseline, lineStyle: BASELINE },
      ]}
      rows={rows}
    >
      <Plot
        label={`${words.title} at each η`}
        height={185}
        x={{
          title: "η",
          domain: ends,
          ticks: scores.map(({ eta }, value) => ({ value, text: etaText(eta) })),
        }}
        y={{ title: words.axis, domain: domainOf(values) }}
        bands={[{ colour: SCORE.colour, points }]}
        curves={[
          { lineStyle: SCORE, points, dots: 3.2 },
          {
            lineStyle: BASELINE,
            points: ends.map((x) => ({ x, y: 100 * baseline, lines: () => [] })),
            inert: true,
          },
        ]}
        rules={[
          {
            x: scores.findIndex(({ eta }) => eta === suggestion.eta),
            lineStyle: SUGGESTED,
            text: "suggested",
          },
        ]}
      />
    </Figure>
  );
}
