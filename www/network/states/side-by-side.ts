// The layers side by side, as one network of states in a grid of frames. One canvas then draws them all.
import type { Subject } from "../draw/content.ts";
import type { Arrangement } from "../layout/arrangement.ts";
import { boundsOf } from "../layout/bounds.ts";
import { memoLast } from "../memo.ts";
import type { Caption, Guesses, Labelling, Modules, States } from "../types.ts";
import { graphOfStates } from "./graph.ts";

/** Of one layer's frame, whose height is 1. */
const WIDTH = 1.3;
const [PADDING, GAP] = [0.1, 0.05];
/** The grid's width over its height. The canvas's own would give each screen another picture. */
const ASPECT = 1.7;

function gridOf(count: number) {
  const columns = Math.min(
    count,
    Math.max(2, Math.round(Math.sqrt((1.1 * ASPECT * count) / WIDTH))),
  );
  const rows = Math.ceil(count / columns);
  // Captions keep their size on screen, so they need more of a small frame.
  const heading = Math.min(0.22, 0.08 + 0.05 * rows);
  const corner = (layer: number) => ({
    x: (layer % columns) * (WIDTH + GAP),
    y: Math.floor(layer / columns) * (1 + heading) + heading,
  });
  return { corner, width: columns * (WIDTH + GAP) - GAP, height: rows * (1 + heading) };
}

/** Each state stands in its layer's frame, where its node has the place that `ofNodes` gives it. */
export const gridArrangement = memoLast((states: States, ofNodes: Float32Array): Arrangement => {
  const { corner, width, height } = gridOf(states.names.length);
  const box = boundsOf(ofNodes);
  const positions = new Float32Array(2 * states.nodes.length);
  for (const [state, node] of states.nodes.entries()) {
    const { x, y } = corner(states.layers[state] % states.names.length);
    const across = (ofNodes[2 * node] - box.x) / (box.width || 1);
    const down = (ofNodes[2 * node + 1] - box.y) / (box.height || 1);
    positions[2 * state] = x + WIDTH / 2 + across * (WIDTH - 2 * PADDING);
    positions[2 * state + 1] = y + 1 / 2 + down * (1 - 2 * PADDING);
  }
  const backdrop = states.names.map((_, layer) => {
    const { x, y } = corner(layer);
    return [0, 1, 3, 2, 0].map((at) => [x + WIDTH * (at & 1), y + (at >> 1)] as const);
  });
  const bounds = { x: width / 2, y: height / 2, width, height };
  const spacing = Math.sqrt(WIDTH / (ofNodes.length / 2));
  return { positions, bounds, margin: 0, spacing, stretch: 1.7, backdrop };
});

const fixedParts = memoLast(({ names, layers }: States) => {
  const { corner } = gridOf(names.length);
  const captions = names.map((text, layer): Caption => {
    const { x, y } = corner(layer);
    return { text, x: x + WIDTH / 2, y, width: WIDTH };
  });
  return { captions, absent: Uint8Array.from(layers, (layer) => Number(layer === names.length)) };
});

const numbersFor = (values: Float64Array, { nodes }: States) =>
  Float64Array.from(nodes, (node) => values[node]);

export const labellingFor = memoLast(
  (of: Labelling, states: States): Labelling => ({
    ...of,
    labels: states.nodes.map((node) => of.labels[node]),
    numbers: of.numbers && { ...of.numbers, ofNode: numbersFor(of.numbers.ofNode, states) },
  }),
);

const guessesFor = memoLast(
  ({ values, shares }: Guesses, states: States): Guesses => ({
    values: numbersFor(values, states),
    shares: numbersFor(shares, states),
  }),
);

const stepsFor = memoLast((steps: Uint8Array, { nodes }: States) =>
  Uint8Array.from(nodes, (node) => steps[node]),
);

/** All the states of these nodes. */
export const statesOf = memoLast((wanted: Iterable<number> & object, { nodes }: States) => {
  const isWanted = new Set(wanted);
  return nodes.map((_, state) => state).filter((state) => isWanted.has(nodes[state]));
});

/** What takes the place of the whole network's parts in a picture. */
export function sideBySide(states: States, subject: Subject, modules?: Modules) {
  const { graph, shapes, guesses, changed, colourSteps } = subject;
  return {
    ...fixedParts(states),
    graph: graphOfStates(states, graph),
    flow: states.flow,
    modules,
    shapes: shapes && labellingFor(shapes, states),
    guesses: guesses && guessesFor(guesses, states),
    changed: changed && statesOf(changed, states),
    colourSteps: colourSteps && stepsFor(colourSteps, states),
    moved: undefined,
  };
}
