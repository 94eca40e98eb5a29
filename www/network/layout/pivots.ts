import { mean, sum } from "d3-array";
import { type Adjacency, reach } from "./adjacency.ts";

const PIVOTS = 40;
const POWER_STEPS = 60;

/** A fixed number in [-0.5, 0.5) for each index: the layout's only randomness beside d3's own. */
export function scatter(index: number): number {
  const mixed = Math.imul(index + 1, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) / 2 ** 32;
}

function dot(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let at = 0; at < a.length; at++) total += a[at] * b[at];
  return total;
}

/** Doubly centred squared distances from pivots, each as far as can be from those before it. */
function pivotColumns(adjacency: Adjacency): Float64Array[] {
  const count = adjacency.nodeCount;
  const nearest = new Float64Array(count).fill(Infinity);
  const columns: Float64Array[] = [];
  for (let pivot = 0; columns.length < Math.min(PIVOTS, count); ) {
    const hops = new Int32Array(count).fill(-1);
    reach(adjacency, pivot, hops);
    const squares = Float64Array.from(hops, (distance) => distance * distance);
    const centre = mean(squares) ?? 0;
    columns.push(squares.map((square) => square - centre));
    for (let node = 0; node < count; node++) nearest[node] = Math.min(nearest[node], hops[node]);
    for (let node = 0; node < count; node++) if (nearest[node] > nearest[pivot]) pivot = node;
  }
  for (let node = 0; node < count; node++) {
    const centre = mean(columns, (column) => column[node]) ?? 0;
    for (const column of columns) column[node] -= centre;
  }
  return columns;
}

/**
 * Two coordinates of unit variance for a connected network, by pivot MDS (Brandes and Pich).
 * Forces that start here need few steps and leave no folds.
 */
export function pivotAxes(adjacency: Adjacency): Float64Array[] {
  const columns = pivotColumns(adjacency);
  const products = columns.map((a) => Float64Array.from(columns, (b) => dot(a, b)));
  const found: Float64Array[] = [];
  return [0, 1].map((axis) => {
    let vector = Float64Array.from(columns, (_, index) => scatter(2 * index + axis));
    for (let step = 0; step < POWER_STEPS; step++) {
      const next = Float64Array.from(products, (row) => dot(row, vector));
      for (const earlier of found) {
        const overlap = dot(next, earlier);
        for (let at = 0; at < next.length; at++) next[at] -= overlap * earlier[at];
      }
      const length = Math.sqrt(dot(next, next)) || 1;
      vector = next.map((value) => value / length);
    }
    found.push(vector);
    const values = columns[0].map((_, node) => sum(columns, (c, index) => c[node] * vector[index]));
    // Early nodes go left and up, so networks on the same nodes tend to face the same way.
    const sign = sum(values, (value, node) => value * node) < 0 ? -1 : 1;
    const deviation = Math.sqrt(dot(values, values) / values.length) || 1;
    return values.map((value) => (sign * value) / deviation);
  });
}
