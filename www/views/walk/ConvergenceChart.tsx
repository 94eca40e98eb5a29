import { scaleLinear } from "d3-scale";
import { Label } from "../../charts/Axes.tsx";
import { Stroke } from "../../charts/line-styles.tsx";
import { useChartSize } from "../../charts/use-chart-size.ts";
import type { Code } from "./codes.ts";
import { curveOf, equationOf, rangeOf } from "./convergence.ts";
import type { Moment } from "./player.ts";

const MARGIN = { left: 30, right: 26, top: 6, bottom: 32 };
const LEAST_STEPS = 100;

interface Props {
  codes: readonly Code[];
  moment: Moment;
  /** Dashes each code's value by the equation. */
  equation: boolean;
}

/** Bits per step as the walk grows, on a logarithmic axis. The table beside it has the numbers. */
export function ConvergenceChart({ codes, moment, equation }: Props) {
  const { element, width, height } = useChartSize();
  const curves = codes.map((code) => curveOf(code, moment));
  const levels = codes.map((code) => code.of(equationOf(moment)));
  const [left, right, bottom] = [MARGIN.left, width - MARGIN.right, height - MARGIN.bottom];
  const decades = Math.ceil(Math.log10(Math.max(moment.taken, LEAST_STEPS)));
  const x = (steps: number) => left + ((right - left) * Math.log10(steps)) / decades;
  const y = scaleLinear(rangeOf(curves, levels), [bottom, MARGIN.top]);
  const ticks = Math.max(2, bottom / 36);
  const every = (right - left) / decades < 48 ? 2 : 1;
  const powers = Array.from({ length: decades + 1 }, (_, at) => 10 ** at).filter(
    (_, at) => (decades - at) % every === 0,
  );
  return (
    <div class="convergence" ref={element}>
      <svg viewBox={`0 0 ${width} ${height}`} font-size={11} aria-hidden="true">
        <path d={`M${left},0V${bottom}H${right}`} fill="none" stroke="var(--edge)" />
        {y.ticks(ticks).map((bits) => (
          <Label key={bits} x={left - 5} y={y(bits)} text-anchor="end">
            {y.tickFormat(ticks)(bits)}
          </Label>
        ))}
        {powers.map((steps) => (
          <Label key={`${steps} steps`} x={x(steps)} y={bottom + 10}>
            {steps.toLocaleString("en")}
          </Label>
        ))}
        <Label x={(left + right) / 2} y={bottom + 24}>
          steps walked
        </Label>
        {codes.map(({ id, colour }, at) => (
          <g key={id}>
            {equation && (
              <Stroke
                d={`M${left},${y(levels[at])}H${right}`}
                lineStyle={{ colour, width: 1.25, dash: "4 3" }}
              />
            )}
            <polyline
              points={curves[at].map(([steps, bits]) => `${x(steps)},${y(bits)}`).join(" ")}
              stroke={colour}
            />
          </g>
        ))}
      </svg>
    </div>
  );
}
