import { scaleLinear } from "d3-scale";
import { area, line } from "d3-shape";
import { createContext } from "preact";
import { useContext } from "preact/hooks";
import { Axes, Label, type Scale, type Tick } from "./Axes.tsx";
import { BAND_OPACITY, INK, type LineStyle, Stroke } from "./line-styles.tsx";
import type { Mark } from "./marks.ts";
import { clipped, type Drawing, Panel } from "./Panel.tsx";
import { chartZoom } from "./use-chart-size.ts";

export const MARGIN = { left: 52, right: 12, bottom: 42, top: 12 };

export interface Point extends Pick<Mark, "lines" | "open"> {
  readonly x: number;
  /** Makes the point a step, which is level up to here. */
  readonly xTo?: number;
  readonly y: number;
}

export interface Curve {
  readonly lineStyle: LineStyle;
  readonly points: readonly Point[];
  /** The radius of a dot on each point. */
  readonly dots?: number;
  /** Rings the first point. */
  readonly start?: boolean;
  /** Drawn for comparison only, and never picked. */
  readonly inert?: boolean;
}

export interface Band {
  readonly colour: string;
  readonly points: readonly { x: number; low: number; high: number }[];
}

export interface Axis {
  readonly title: string;
  readonly domain: readonly [number, number];
}

export interface PlotProps {
  /** What the plot is, for those who cannot see it. */
  label: string;
  title?: string;
  /** At the right end of the title's line. */
  remark?: string;
  x: Axis & { readonly ticks?: readonly Tick[] };
  y: Axis;
  height: number;
  curves: readonly Curve[];
  bands?: readonly Band[];
  /** Upright lines. */
  rules?: readonly { x: number; lineStyle: LineStyle; text: string }[];
}

/** The points that the axis reaches, in pixels. */
function marksOf({ points }: Curve, x: Scale, y: Scale): Mark[] {
  const end = x.domain()[1];
  return points
    .filter((point) => point.x <= end)
    .map(({ x: from, xTo = from, y: value, lines, open }) => {
      const [left, right, top] = [x(from), x(Math.min(xTo, end)), y(value)];
      return { left, right, top, bottom: top, lines, open };
    });
}

function Line({ curve: { lineStyle, dots, start }, marks }: { curve: Curve; marks: Mark[] }) {
  const corners = marks.flatMap(({ left, right, top }) =>
    (left === right ? [left] : [left, right]).map((x): [number, number] => [x, top]),
  );
  const spots = dots && marks.map(({ left, top }) => `M${left.toFixed(1)},${top.toFixed(1)}h0.01`);
  return (
    <g>
      <Stroke d={line().digits(1)(corners) ?? ""} lineStyle={lineStyle} />
      {!!spots && (
        <path
          d={spots.join("")}
          stroke={lineStyle.colour}
          stroke-width={2 * dots}
          stroke-linecap="round"
        />
      )}
      {start && marks[0] && (
        <circle
          cx={marks[0].left}
          cy={marks[0].top}
          r={5.5}
          fill="none"
          stroke={lineStyle.colour}
          stroke-width={1.5}
        />
      )}
    </g>
  );
}

function draw(props: PlotProps, width: number): Drawing {
  const { title, remark = "", height, curves, bands = [], rules = [] } = props;
  const [top, bottom] = [
    MARGIN.top + (title ? 16 : 0) + (rules.length && 14),
    height - MARGIN.bottom,
  ];
  const [left, right] = [MARGIN.left, width - MARGIN.right];
  const x = scaleLinear(props.x.domain, [left, right]);
  const y = scaleLinear(props.y.domain, [bottom, top]).clamp(true);
  const shade = area<Band["points"][number]>(
    (point) => x(point.x),
    (point) => y(point.low),
    (point) => y(point.high),
  ).digits(1);
  const marks = curves.map((curve) => marksOf(curve, x, y));
  // The names of two rules that stand close together lean away from each other.
  const anchorOf = (at: number) => {
    const near = rules.find((rule, i) => i !== at && Math.abs(x(rule.x) - x(rules[at].x)) < 45);
    return !near ? "middle" : near.x > rules[at].x ? "end" : "start";
  };
  const picture = (
    <>
      {title && (
        <Label x={left} y={10} text-anchor="start" font-weight={600}>
          {clipped(title, right - left - 7 * remark.length)}
        </Label>
      )}
      <Label x={right} y={10} text-anchor="end" font-style="italic" opacity={0.8}>
        {remark}
      </Label>
      <Axes x={x} y={y} xTitle={props.x.title} yTitle={props.y.title} xTicks={props.x.ticks} />
      {bands.map(({ colour, points }, at) => (
        <path key={at} d={shade(points) ?? ""} fill={colour} opacity={BAND_OPACITY} />
      ))}
      {rules.map((rule, at) => (
        <g key={rule.text}>
          <Stroke d={`M${x(rule.x)},${top - 4}V${bottom}`} lineStyle={rule.lineStyle} />
          <Label x={x(rule.x)} y={top - 12} font-size={11} text-anchor={anchorOf(at)}>
            {rule.text}
          </Label>
        </g>
      ))}
      {curves.map((curve, at) => (
        <Line key={at} curve={curve} marks={marks[at]} />
      ))}
    </>
  );
  return { height, picture, marks: marks.filter((_, at) => !curves[at].inert) };
}

/** What a figure without results says in place of its plots, since bare axes look like a fault. */
export const WhyEmpty = createContext<string | undefined>(undefined);

/** Curves on two linear axes. */
export function Plot(props: PlotProps) {
  const why = useContext(WhyEmpty);
  if (why && props.curves.every(({ points }) => points.length === 0)) {
    return (
      <p class="chart-empty quiet" style={{ height: `${props.height * chartZoom()}px` }}>
        {props.title ? `${props.title}: ${why}` : why}
      </p>
    );
  }
  return <Panel label={props.label} draw={(width) => draw(props, width)} />;
}

/** From zero, or the least value if that is lower, to a round number past the greatest. */
export function domainOf(values: readonly number[], from = 0): [number, number] {
  const low = values.reduce((a, b) => Math.min(a, b), from);
  const high = values.reduce((a, b) => Math.max(a, b), low + 0.01);
  const end = scaleLinear([low, high], [0, 1]).nice().domain()[1];
  return [low - (end - low) * 0.03, end];
}

export const THIN: LineStyle = { colour: INK, width: 1.25, opacity: 0.7 };
