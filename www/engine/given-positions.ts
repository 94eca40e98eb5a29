// The positions that data brings: a file's own drawing, longitude and latitude, or x and y.
import { extent, maxIndex } from "d3-array";
import type { Dataset } from "./records.ts";

const LONGITUDE = /^(geo)?(longitude|long?|lng)(deg|dd)?$/;
const LATITUDE = /^(geo)?(latitude|lat)(deg|dd)?$/;
const X = /^(pos|position|coord)?x(pos|position|coord|coordinate)?$/;
const Y = /^(pos|position|coord)?y(pos|position|coord|coordinate)?$/;
/** The longer side of the picture, since single precision cannot hold every unit. */
const SIDE = 1000;
const GOLDEN_ANGLE = 2.4;

/** One number a node for each axis, with y downwards. NaN is no place. */
type Axes = readonly [x: number[], y: number[]];

function column({ attributes }: Dataset, pattern: RegExp): number[] | undefined {
  const found = attributes.find(({ name }) =>
    pattern.test(name.toLowerCase().replace(/[\W_]/g, "")),
  );
  const numbers = found?.values.map((text) => Number(text.replace(",", "."))) ?? [];
  return found && Array.from(found.labels, (label) => numbers[label]);
}

function geographic(dataset: Dataset): Axes | undefined {
  const longitudes = column(dataset, LONGITUDE)?.map((each) =>
    Math.abs(each) <= 360 ? (each + 360) % 360 : NaN,
  );
  const latitudes = column(dataset, LATITUDE)?.map((each) => (Math.abs(each) <= 90 ? each : NaN));
  if (!longitudes || !latitudes) return undefined;
  // The globe is cut where it has the widest gap, so that the Pacific's islands stay together.
  const round = Float64Array.from(longitudes.filter(Number.isFinite)).sort();
  const west =
    round[
      maxIndex(round.map((each, at) => each - (round[at - 1] ?? round[round.length - 1] - 360)))
    ];
  const [south = 0, north = 0] = extent(latitudes);
  const narrowing = Math.cos(((south + north) / 360) * Math.PI);
  return [
    longitudes.map((each) => narrowing * (each < west ? each + 360 : each)),
    latitudes.map((each) => -each),
  ];
}

function plane(dataset: Dataset): Axes | undefined {
  const [x, y] = [column(dataset, X), column(dataset, Y)];
  return x && y && [x, y.map((each) => -each)];
}

function drawn(positions: ArrayLike<number>): Axes {
  const all = Array.from(positions);
  return [all.filter((_, at) => at % 2 === 0), all.filter((_, at) => at % 2 === 1)];
}

/** Undefined unless about half the nodes have a place of their own: fewer would make no picture. */
function fitted([xs, ys]: Axes): Float32Array | undefined {
  const placed = [...xs.keys()].filter((node) => Number.isFinite(xs[node] + ys[node]));
  const [left = 0, right = 0] = extent(placed, (node) => xs[node]);
  const [top = 0, bottom = 0] = extent(placed, (node) => ys[node]);
  const side = Math.max(right - left, bottom - top);
  if (!(side > 0 && side < Infinity)) return undefined;
  const positions = new Float32Array(2 * xs.length).fill(NaN);
  const sharing = new Map<string, number>();
  for (const node of placed) {
    const place = `${xs[node]} ${ys[node]}`;
    const before = sharing.get(place) ?? 0;
    sharing.set(place, before + 1);
    // Nodes at one place wind outwards from it, or the first would be hidden.
    const [away, angle] = [0.2 * Math.sqrt(before / xs.length), GOLDEN_ANGLE * before];
    positions[2 * node] = SIDE * ((xs[node] - left) / side + away * Math.cos(angle));
    positions[2 * node + 1] = SIDE * ((ys[node] - top) / side + away * Math.sin(angle));
  }
  return sharing.size >= xs.length / 2 ? positions : undefined;
}

/** x and y of each node in turn, as in `own`, which is the drawing that a file holds. */
export function givenPositions(
  dataset: Dataset,
  own?: ArrayLike<number>,
): Float32Array | undefined {
  for (const axes of [own && drawn(own), geographic(dataset), plane(dataset)]) {
    const positions = axes && fitted(axes);
    if (positions) return positions;
  }
  return undefined;
}
