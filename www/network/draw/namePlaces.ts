// Finds places for names where each can be taken only for its own mark.
import { least } from "d3-array";
import type { OnScreen } from "./diagram.ts";
import { type Box, Occupancy } from "./occupancy.ts";

export interface NameRequest {
  /** An index into the marks. */
  readonly mark: number;
  readonly text: string;
  readonly width: number;
  readonly size: number;
  /** Named even where there is no room beside it, at the end of a leader line. */
  readonly always: boolean;
}

export interface PlacedName extends NameRequest {
  /** The corner of its box, from the centre of its mark. */
  readonly left: number;
  readonly top: number;
  readonly led: boolean;
  /** It lies on other marks, for want of any free place. */
  readonly covers: boolean;
}

/** Between a name and its own mark. Any other mark keeps `clearance` away. */
const GAP = 3;
const clearance = (size: number) => GAP + 0.45 * size;

const EIGHTHS = [0, 4, 6, 2, 7, 1, 5, 3].map((eighth) => (eighth * Math.PI) / 4);
const DIRECTIONS = [...EIGHTHS, ...EIGHTHS.map((angle) => angle + Math.PI / 8)];
/** The lengths of leader lines that are tried, in heights of the name. */
const LEADERS = [1.2, 2, 3, 4.2, 5.6, 7.2];

/** The box that touches a circle around a point from outside, in one direction. */
function boxAt(x: number, y: number, reach: number, angle: number, name: NameRequest): Box {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const side = (share: number) => (Math.abs(share) < 0.01 ? 0.5 : share < 0 ? 1 : 0);
  const rise = Math.abs(sin) < 0.5 ? 0.5 : side(sin);
  const [left, top] = [
    x + reach * cos - side(cos) * name.width,
    y + reach * sin - rise * name.size,
  ];
  return [left, top, name.width, name.size];
}

const grown = ([left, top, width, height]: Box, by: number): Box => [
  left - by,
  top - by,
  width + 2 * by,
  height + 2 * by,
];

/** From the edge of a mark to the nearest point of its name's box. */
export function leaderOf([x, y, radius]: OnScreen, box: Box): [number, number, number, number] {
  const [left, top, width, height] = grown(box, 1);
  const toX = Math.max(left, Math.min(left + width, x));
  const toY = Math.max(top, Math.min(top + height, y));
  const share = radius / Math.hypot(toX - x, toY - y);
  return [x + share * (toX - x), y + share * (toY - y), toX, toY];
}

type Line = readonly [x1: number, y1: number, x2: number, y2: number];

/** Whether the ends of `other` lie on different sides of `line`. */
function separates([x1, y1, x2, y2]: Line, other: Line): boolean {
  const side = (x: number, y: number) => (x2 - x1) * (y - y1) - (y2 - y1) * (x - x1);
  return side(other[0], other[1]) * side(other[2], other[3]) < 0;
}

const crosses = (line: Line, others: readonly Line[]) =>
  others.some((other) => separates(line, other) && separates(other, line));

function pointsAlong([x1, y1, x2, y2]: readonly number[]): Box[] {
  const steps = Math.ceil(Math.hypot(x2 - x1, y2 - y1) / 3) || 1;
  return Array.from({ length: steps + 1 }, (_, step) => [
    x1 + ((x2 - x1) * step) / steps,
    y1 + ((y2 - y1) * step) / steps,
    1,
    1,
  ]);
}

/** Takes a mark's ground: a large one row by row, which leaves its corners free. */
function takeMark(occupancy: Occupancy, [x, y, radius]: OnScreen, mark: number): void {
  const step = radius < 6 ? 2 * radius : 3;
  for (let rise = -radius; rise < radius; rise += step) {
    const nearest = Math.max(0, rise, -rise - step);
    const half = Math.sqrt(radius ** 2 - nearest ** 2);
    occupancy.take([x - half, y + rise, 2 * half, Math.min(step, radius - rise)], mark);
  }
}

/** Places names in the order given. One that has no clear place, and may go without, is left out. */
export function placeNames(
  marks: readonly OnScreen[],
  requests: readonly NameRequest[],
  frame: { width: number; height: number; headroom: number },
): PlacedName[] {
  const [ofMarks, ofNames] = [0, 1].map(() => new Occupancy(frame.width, frame.height));
  for (const [mark, each] of marks.entries()) takeMark(ofMarks, each, mark);
  const placed: PlacedName[] = [];
  // A line through a name would cross one of the diagonals of its box.
  const [lines, diagonals]: Line[][] = [[], []];
  // From the mark's centre, since the line that is painted reaches into the mark.
  const lineTo = (box: Box, mark: number) => leaderOf([marks[mark][0], marks[mark][1], 0], box);

  // Two names side by side must not read as one.
  const legible = ([left, top, width, height]: Box, mark: number) =>
    left >= 0 &&
    top >= frame.headroom &&
    left + width <= frame.width &&
    top + height <= frame.height &&
    ofNames.isFree([left - height / 2, top - 2, width + height, height + 4], mark);

  const take = (name: NameRequest, box: Box | undefined, led: boolean): boolean => {
    if (!box) return false;
    const { mark } = name;
    const parts = led ? [box, ...pointsAlong(leaderOf(marks[mark], box))] : [box];
    const [right, bottom] = [box[0] + box[2], box[1] + box[3]];
    diagonals.push([box[0], box[1], right, bottom], [box[0], bottom, right, box[1]]);
    if (led) lines.push(lineTo(box, mark));
    for (const part of parts) ofNames.take(part, mark);
    const [left, top] = [box[0] - marks[mark][0], box[1] - marks[mark][1]];
    placed.push({ ...name, left, top, led, covers: !ofMarks.isFree(box, mark) });
    return true;
  };

  const placeBeside = (name: NameRequest) => {
    const [x, y, radius] = marks[name.mark];
    const clear = (box: Box) =>
      legible(box, name.mark) && ofMarks.isFree(grown(box, clearance(name.size)), name.mark);
    return take(
      name,
      EIGHTHS.map((angle) => boxAt(x, y, radius + GAP, angle, name)).find(clear),
      false,
    );
  };

  /** Best is a short line to a place far from other marks and names. It never crosses a line. */
  const placeAway = (name: NameRequest) => {
    const { mark, size } = name;
    const [x, y, radius] = marks[mark];
    const costOf = (box: Box) => {
      const line = pointsAlong(leaderOf(marks[mark], box));
      const crossed = (others: Occupancy) => line.filter((at) => !others.isFree(at, mark)).length;
      const near = (others: Occupancy, room: number) => +!others.isFree(grown(box, room), mark);
      const crowding =
        near(ofNames, size / 2) +
        near(ofMarks, 1.4 * size) +
        near(ofMarks, size) +
        3 * near(ofMarks, clearance(size)) +
        5 * near(ofMarks, GAP);
      return line.length + 3 * crossed(ofMarks) + 20 * crossed(ofNames) + crowding * size;
    };
    const away = LEADERS.flatMap((length) =>
      DIRECTIONS.map((angle) => boxAt(x, y, radius + length * size, angle, name)),
    ).filter((box) => legible(box, mark) && !crosses(lineTo(box, mark), lines));
    const clear = away.filter((box) => !crosses(lineTo(box, mark), diagonals));
    take(name, least(clear.length > 0 ? clear : away, costOf), true);
  };

  const always = requests.filter((name) => name.always);
  always.filter((name) => !placeBeside(name)).forEach(placeAway);
  requests.filter((name) => !name.always).forEach(placeBeside);
  return placed;
}
