// Packs circles near the places that they ask for. Close requests give close results.
import { deviation, sum } from "d3-array";
import type { Bounds } from "./bounds.ts";
import { pushApart } from "./separate.ts";

export interface Circle {
  x: number;
  y: number;
  radius: number;
}

/** Only the largest circles push each other; the rest take the nearest gap. */
const PUSHING = 110;
const [ROUNDS, LAST_ROUNDS] = [50, 300];
/** Circles have margins, and so may overlap by this share of their distance. */
const TOLERANCE = 0.02;
/** Circles that lie close together are spread by at most this, or noise would decide their places. */
const MOST_SPREAD = 3;

/** Centres the circles on the origin, and spreads them as widely as if they filled the box. */
function spread(circles: Circle[], width: number, height: number): void {
  const area = sum(circles, ({ radius }) => radius ** 2);
  const meanOf = (value: (circle: Circle) => number) =>
    sum(circles, (circle) => value(circle) * circle.radius ** 2) / area;
  for (const [axis, side] of [["x", width] as const, ["y", height] as const]) {
    const centre = meanOf((circle) => circle[axis]);
    const usual = Math.sqrt(meanOf((circle) => (circle[axis] - centre) ** 2));
    const scale = (side / 2) * Math.min(MOST_SPREAD, 0.52 / usual);
    for (const circle of circles) circle[axis] = scale * (circle[axis] - centre);
  }
}

function relax(circles: Circle[], width: number, height: number, round: boolean): void {
  const [xs, ys, radii] = (["x", "y", "radius"] as const).map((key) =>
    Float64Array.from(circles, (circle) => circle[key]),
  );
  for (let step = 0; step < ROUNDS; step++) {
    const pull = 0.15 * (1 - step / ROUNDS) ** 2;
    for (let at = 0; at < circles.length; at++) {
      const x = xs[at] + pull * (circles[at].x - xs[at]);
      // Circles that ask for places on one line must be able to leave it.
      const y = ys[at] + pull * (circles[at].y - ys[at] + 0.01 * Math.sin(at));
      const [across, down] = [width / 2 - radii[at], height / 2 - radii[at]];
      const inside = round ? Math.min(1, across / (Math.hypot(x, y) || 1)) : 1;
      xs[at] = Math.max(-across, Math.min(across, inside * x));
      ys[at] = Math.max(-down, Math.min(down, inside * y));
    }
    pushApart(xs, ys, radii);
  }
  // The last rounds only part the circles, even if that takes some out of the box.
  for (let step = 0; step < LAST_ROUNDS; step++) if (pushApart(xs, ys, radii) < TOLERANCE) break;
  for (const [at, circle] of circles.entries()) [circle.x, circle.y] = [xs[at], ys[at]];
}

/** Sets circles of about one size on the free points of a hexagonal grid, each on the nearest. */
function fillGaps(circles: Circle[], placed: Circle[], box: [number, number], round: boolean) {
  const { radius } = circles[0];
  const [pitch, rise] = [2 * radius, Math.sqrt(3) * radius];
  // The margin has room for them all, should the box have none.
  const margin = Math.ceil(Math.sqrt(circles.length)) + 1;
  const half = [box[0] / 2 / pitch, box[1] / 2 / rise];
  const [middleColumn, middleRow] = half.map((cells) => Math.ceil(cells) + margin);
  const [columns, rows] = [2 * middleColumn + 1, 2 * middleRow + 1];
  const xOf = (column: number, row: number) => (column - middleColumn + (row & 1) / 2) * pitch;
  const yOf = (row: number) => (row - middleRow) * rise;
  const taken = new Uint8Array(columns * rows);
  for (const { x, y, radius: own } of placed) {
    const apart = own + radius;
    const last = Math.min(rows - 1, (y + apart) / rise + middleRow);
    for (let row = Math.max(0, Math.ceil((y - apart) / rise + middleRow)); row <= last; row++) {
      const reach = Math.sqrt(Math.max(0, apart ** 2 - (yOf(row) - y) ** 2));
      const from = Math.max(0, Math.ceil((x - reach - xOf(0, row)) / pitch));
      const to = Math.min(columns, Math.ceil((x + reach - xOf(0, row)) / pitch));
      if (from < to) taken.fill(1, row * columns + from, row * columns + to);
    }
  }
  const free: { x: number; y: number; outside: number }[] = [];
  taken.forEach((isTaken, cell) => {
    if (isTaken) return;
    const row = Math.floor(cell / columns);
    const [x, y] = [xOf(cell % columns, row), yOf(row)];
    const [across, down] = [(Math.abs(x) + radius) / box[0], (Math.abs(y) + radius) / box[1]];
    const far = round ? (Math.hypot(x, y) + radius) / box[0] : Math.max(across, down);
    free.push({ x, y, outside: Math.max(0, far - 0.5) });
  });
  const inside = free.filter(({ outside }) => outside === 0);
  const enough = inside.length >= circles.length;
  match(
    circles,
    enough ? inside : free.sort((a, b) => a.outside - b.outside).slice(0, circles.length),
  );
}

/** Few enough that each circle can try every point. */
const FEW_PAIRS = 4000;

/** Moves each circle to a near point of its own. Large tasks are halved along their longer side. */
function match(circles: Circle[], points: { x: number; y: number }[]): void {
  if (circles.length > 1 && circles.length * points.length > FEW_PAIRS) {
    const span = (axis: "x" | "y") => deviation(points, (point) => point[axis]) ?? 0;
    const axis = span("x") > span("y") ? "x" : "y";
    for (const list of [circles, points]) list.sort((a, b) => a[axis] - b[axis]);
    const half = points.length >> 1;
    const wanted = circles.findLastIndex((circle) => circle[axis] < points[half][axis]) + 1;
    const cut = Math.max(circles.length - (points.length - half), Math.min(half, wanted));
    match(circles.slice(0, cut), points.slice(0, half));
    match(circles.slice(cut), points.slice(half));
    return;
  }
  for (const circle of circles) {
    let [best, least] = [0, Infinity];
    for (let at = 0; at < points.length; at++) {
      const square = (points[at].x - circle.x) ** 2 + (points[at].y - circle.y) ** 2;
      if (square < least) [best, least] = [at, square];
    }
    const [{ x, y }] = points.splice(best, 1);
    [circle.x, circle.y] = [x, y];
  }
}

/**
 * Packs circles, given largest first with places from -1 to 1, around the origin: in a box of this
 * `aspect`, or else in a disc. Returns the box that holds them.
 */
export function pack(circles: Circle[], aspect?: number): Bounds {
  const round = aspect === undefined;
  const area = sum(circles, ({ radius }) => Math.PI * radius ** 2) / (round ? 0.6 : 0.66);
  const least = 2 * circles[0].radius;
  const shape = aspect ?? 1;
  const height = Math.max(least, least / shape, Math.sqrt(area / shape));
  const width = shape * height;
  spread(circles, width, height);
  relax(circles.slice(0, PUSHING), width, height, round);
  for (let first = PUSHING, end = first; first < circles.length; first = end) {
    while (end < circles.length && circles[end].radius > 0.8 * circles[first].radius) end++;
    fillGaps(circles.slice(first, end), circles.slice(0, first), [width, height], round);
  }
  return boxAround(circles, round ? 0 : width, round ? 0 : height);
}

/** The box that holds the circles, and also one of this size around the origin. */
export function boxAround(circles: readonly Circle[], width = 0, height = 0): Bounds {
  let [left, top, right, bottom] = [-width / 2, -height / 2, width / 2, height / 2];
  for (const { x, y, radius } of circles) {
    [left, right] = [Math.min(left, x - radius), Math.max(right, x + radius)];
    [top, bottom] = [Math.min(top, y - radius), Math.max(bottom, y + radius)];
  }
  return {
    x: (left + right) / 2,
    y: (top + bottom) / 2,
    width: right - left,
    height: bottom - top,
  };
}

/** Sets circles, largest first, in centred rows under a box. Returns the box with them. */
export function shelveBelow(circles: readonly Circle[], box: Bounds): Bounds {
  if (circles.length === 0) return box;
  const top = box.y - box.height / 2;
  const width = Math.max(box.width, Math.sqrt(sum(circles, ({ radius }) => 4 * radius ** 2)));
  let bottom = top + 1.03 * box.height;
  for (let first = 0, end = 0; first < circles.length; ) {
    let used = 0;
    do used += 2 * circles[end++].radius;
    while (end < circles.length && used + 2 * circles[end].radius <= width);
    const { radius } = circles[first];
    for (let left = box.x - used / 2; first < end; left += 2 * circles[first++].radius) {
      [circles[first].x, circles[first].y] = [left + circles[first].radius, bottom + radius];
    }
    bottom += 2 * radius;
  }
  return { x: box.x, y: (top + bottom) / 2, width, height: bottom - top };
}
