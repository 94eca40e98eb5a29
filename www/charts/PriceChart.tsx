import { counted, fixed } from "../controls/wording.ts";
import type { Step } from "../engine/analyses.ts";
import { Figure } from "./Figure.tsx";
import { type Curve, domainOf, Plot } from "./Plot.tsx";
import { bitsText, etaOf, spanText } from "./steps.ts";

export interface PricePath {
  /** The attribute. */
  readonly name: string;
  readonly colour: string;
  readonly steps: readonly Step[];
  /** Called on a click, with an η at which the path has that partition. */
  open?(eta: number): void;
}

/** Numbers have no AMI. */
const agreementOf = ({ explained, ami }: Step) => explained ?? ami;
const isOfNumbers = ({ explained }: Step) => explained !== undefined;

function axisTitle(steps: readonly Step[]): string {
  if (!steps.some(isOfNumbers)) return "Agreement (AMI) with the attribute";
  return steps.every(isOfNumbers)
    ? "Share of variance between modules"
    : "Agreement (AMI), or for numbers the share of variance";
}

function curveOf({ name, colour, steps, open }: PricePath): Curve {
  const points = steps.map((step) => ({
    x: agreementOf(step),
    y: step.topological,
    lines: () => [
      `${name}, ${spanText(step)}`,
      bitsText("Structure", step.topological),
      `${isOfNumbers(step) ? "Share of variance" : "AMI"} ${fixed(agreementOf(step), 3)}, ${counted(step.modules, "module")}`,
    ],
    open: open && (() => open(etaOf(step))),
  }));
  return {
    lineStyle: { colour, width: 1.5 },
    points,
    dots: steps.length > 40 ? 1.8 : 2.8,
    start: true,
  };
}

/** Structure bits (topological entropy) against AMI, with a curve for each attribute: the paper's Figure 8. */
export function PriceChart({ paths, subject }: { paths: readonly PricePath[]; subject?: string }) {
  const steps = paths.flatMap((path) => path.steps);
  const bits = steps.map((step) => step.topological);
  const rows = () =>
    paths.flatMap(({ name, steps }) => steps.map((step) => ({ attribute: name, ...step })));
  return (
    <Figure
      name="price"
      title="The price of agreement"
      subject={subject}
      reading="Each curve starts at a ring, which marks the partition at η 0. Each dot is a partition at a higher η. Further to the right, the modules agree better with the labels. Where a curve is steep, a little more agreement costs many structure bits."
      legend={paths.map(({ name, colour }) => ({ text: name, lineStyle: { colour } }))}
      empty={steps.length === 0}
      rows={rows}
    >
      <div class="chart-single">
        <Plot
          label="Structure bits against agreement (AMI) with the attribute"
          height={380}
          x={{
            title: axisTitle(steps),
            domain: domainOf(steps.map(agreementOf)),
          }}
          y={{
            title: "Structure bits (inter + intra)",
            domain: domainOf(bits, bits[0] ?? 0),
          }}
          curves={paths.map(curveOf)}
        />
      </div>
    </Figure>
  );
}
