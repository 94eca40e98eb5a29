import { range } from "d3-array";
import { Label } from "../../charts/Axes.tsx";
import type { Mark } from "../../charts/marks.ts";
import { clipped, type Drawing, Panel } from "../../charts/Panel.tsx";
import { etaText, fixed } from "../../controls/wording.ts";
import type { Grouping } from "./comparison.ts";
import { openPair, pairText } from "./groupings.ts";

const HEAT = "#0a6f6b";
const [LARGEST_CELL, LEAST_CELL_FOR_TEXT, GAP, TOP] = [64, 25, 5, 26];
const KIND_TITLES = ["Labels", "Modules by"];

interface Props {
  groupings: readonly Grouping[];
  eta: number;
  /** By row and column. Undefined while it is not known. */
  values: readonly (readonly (number | undefined)[])[];
}

function Shade({
  ami,
  ...box
}: {
  ami: number;
  x: number;
  y: number;
  width: number;
  height: number;
}) {
  return <rect {...box} fill={HEAT} opacity={0.05 + 0.95 * Math.max(ami, 0)} />;
}

function ColourBar({ left, top }: { left: number; top: number }) {
  return (
    <g font-size={11}>
      {range(11).map((at) => (
        <Shade key={at} ami={at / 10} x={left + 10 * at} y={top - 5} width={10} height={10} />
      ))}
      <Label x={left - 5} y={top} text-anchor="end">
        AMI 0
      </Label>
      <Label x={left + 118} y={top}>
        1
      </Label>
    </g>
  );
}

function draw({ groupings, eta, values }: Props, width: number): Drawing {
  const count = groupings.length;
  const longest = Math.max(...groupings.map(({ subject }) => subject.name.length));
  const room = Math.min(7 * longest + 4, 0.2 * width);
  const left = room + 34;
  const cell = Math.min((width - left - GAP) / count, LARGEST_CELL);
  const offset = (at: number) => at * cell + (at >= count / 2 ? GAP : 0);
  const [side, upright] = [offset(count), cell < room];
  const titlesAt = TOP + side + (upright ? room + 22 : 38);
  const marks = values.map((row, i) =>
    row.flatMap((ami, j): Mark[] => {
      if (ami === undefined) return [];
      const [x, y, pair] = [
        left + offset(j),
        TOP + offset(i),
        [groupings[i], groupings[j]] as const,
      ];
      const lines = () => [pairText(pair), `AMI ${fixed(ami, 3)} at η ${etaText(eta)}`];
      const open = () => openPair(pair, eta);
      return [{ left: x, right: x + cell - 1, top: y, bottom: y + cell - 1, lines, open }];
    }),
  );
  const cells = values.flatMap((row, i) =>
    row.map((ami, j) => {
      const [x, y] = [left + offset(j), TOP + offset(i)];
      return ami === undefined ? null : (
        <g key={`${i} ${j}`}>
          <Shade ami={ami} x={x} y={y} width={cell - 1} height={cell - 1} />
          {cell >= LEAST_CELL_FOR_TEXT && (
            <Label
              x={x + cell / 2 - 0.5}
              y={y + cell / 2}
              font-size={cell < 38 ? 10.5 : 12}
              fill={ami > 0.7 ? "#fff" : "currentColor"}
            >
              {cell < 38 ? fixed(ami, 2).replace("0.", ".").replace("1.00", "1") : fixed(ami, 2)}
            </Label>
          )}
        </g>
      );
    }),
  );
  const names = groupings.map(({ subject: { name, colour } }, at) => {
    const [x, y, text] = [left + offset(at), TOP + offset(at), clipped(name, room)];
    const under = upright ? { turn: -90, "text-anchor": "end" as const, y: TOP + side + 10 } : {};
    return (
      <g key={at} font-size={Math.min(12, cell)}>
        <rect x={left - 6} y={y} width={3} height={cell - 1} fill={colour} />
        <rect x={x} y={TOP + side + 2} width={cell - 1} height={3} fill={colour} />
        <Label x={left - 10} y={y + cell / 2} text-anchor="end">
          {text}
        </Label>
        <Label x={x + cell / 2} y={TOP + side + 17} {...under}>
          {text}
        </Label>
      </g>
    );
  });
  const picture = (
    <>
      <g font-weight={600}>
        <Label x={left} y={12} text-anchor="start">
          η = {etaText(eta)}
        </Label>
        {KIND_TITLES.map((title, half) => {
          const middle = offset((half * count) / 2) + (cell * count) / 4;
          return (
            <g key={title} font-size={count > 2 ? 12 : 10.5}>
              <Label x={8} y={TOP + middle} turn={-90}>
                {title}
              </Label>
              <Label x={left + middle} y={titlesAt}>
                {title}
              </Label>
            </g>
          );
        })}
      </g>
      {cells}
      {names}
      <ColourBar left={left + Math.max(side / 2 - 55, 8)} top={titlesAt + 24} />
    </>
  );
  return { height: titlesAt + 34, marks, picture };
}

export function Matrix(props: Props) {
  return (
    <Panel label={`AMI matrix at η ${etaText(props.eta)}`} draw={(width) => draw(props, width)} />
  );
}
