import { lab } from "d3-color";
import { heirsOf, moduleCount } from "./matching.ts";
import { PALETTE } from "./palette.ts";
import type { Graph, ModuleColours, Modules } from "./types.ts";

export interface Coloured {
  readonly modules: Modules;
  readonly colours: ModuleColours;
}

const UNSET = 255;
const SLOTS = PALETTE.length;
/** A sample of this many links tells well enough which modules touch. */
const LINK_SAMPLE = 30_000;
/** Nodes and links that one call of `pathColours` may visit before it takes a short cut. */
const CHAIN_BUDGET = 1_500_000;
const LONGEST_CHAIN = 200;

/** How easily two colours are confused, from 1 (the same) down to 0. */
const LIKENESS = PALETTE.map((first) =>
  PALETTE.map((second) => {
    const [p, q] = [lab(first), lab(second)];
    // Red against green counts for less, as it does for most colour-blind readers.
    return Math.exp(-((Math.hypot(p.l - q.l, 0.4 * (p.a - q.a), p.b - q.b) / 28) ** 2));
  }),
);

/** For each module without a colour, the module at the far end of each of its links. */
function neighboursOfUnset(graph: Graph, modules: Modules, colours: ModuleColours): number[][] {
  const neighbours: number[][] = Array.from(colours, () => []);
  const stride = Math.ceil(graph.sources.length / LINK_SAMPLE);
  for (let link = 0; link < graph.sources.length; link += stride) {
    const a = modules[graph.sources[link]];
    const b = modules[graph.targets[link]];
    if (a === b || !a || !b) continue;
    if (colours[a] === UNSET) neighbours[a].push(b);
    if (colours[b] === UNSET) neighbours[b].push(a);
  }
  return neighbours;
}

/** The least used colour that is far from those of the linked modules; early ones win a tie. */
function bestSlot(contact: Float64Array, uses: Uint32Array): number {
  const fewest = Math.min(...uses);
  let [best, lowest] = [0, Infinity];
  for (let slot = 0; slot < SLOTS; slot++) {
    let cost = 0.03 * slot + (uses[slot] - fewest) * (fewest === 0 ? 4 : 0.1);
    if (contact[slot] > 0) cost += 1;
    for (let other = 0; other < SLOTS; other++) cost += contact[other] * LIKENESS[slot][other];
    if (cost < lowest) [best, lowest] = [slot, cost];
  }
  return best;
}

/** Colours for one partition. Given the partition before it, modules keep their colours. */
export function colourModules(
  graph: Graph,
  flow: Float64Array | undefined,
  modules: Modules,
  previous?: Coloured,
): ModuleColours {
  const colours = new Uint8Array(moduleCount(modules) + 1).fill(UNSET);
  if (previous) {
    for (const [earlier, heir] of heirsOf(previous.modules, modules, flow).entries()) {
      if (heir) colours[heir] = previous.colours[earlier];
    }
  }
  const size = new Float64Array(colours.length);
  for (let node = 0; node < modules.length; node++) size[modules[node]] += flow?.[node] ?? 1;
  const uses = new Uint32Array(SLOTS);
  const unset: number[] = [];
  for (let module = 1; module < colours.length; module++) {
    if (colours[module] === UNSET) unset.push(module);
    else uses[colours[module]]++;
  }
  const neighbours = neighboursOfUnset(graph, modules, colours);
  const contact = new Float64Array(SLOTS);
  for (const module of unset.sort((a, b) => size[b] - size[a] || a - b)) {
    contact.fill(0);
    for (const other of neighbours[module]) {
      if (colours[other] !== UNSET) contact[colours[other]] += 1 / neighbours[module].length;
    }
    colours[module] = bestSlot(contact, uses);
    uses[colours[module]]++;
  }
  return colours;
}

interface Remembered extends Coloured {
  readonly graph: Graph;
  readonly flow: Float64Array | undefined;
  readonly after: ModuleColours | undefined;
}

const remembered = new WeakMap<Modules, Remembered>();

/**
 * Which earlier segment each takes its colours from: its neighbour, unless that chain would pass
 * `steps` and hold up the slider. Then the chain leaps, or all are matched with the first.
 */
function matchedWith(segments: number, steps: number): (segment: number) => number {
  if (segments <= Math.min(steps, LONGEST_CHAIN)) return (segment) => segment - 1;
  const leap = Math.ceil(Math.sqrt(segments));
  return 2 * leap <= steps ? (segment) => segment - (segment % leap ? 1 : leap) : () => 0;
}

/**
 * Colours for `partitions[index]`, where `partitions` are the path's segments by rising η. They
 * depend on nothing else, so the same η shows the same colours on the way back. Results are
 * remembered by the identity of the arrays.
 */
export function pathColours(
  graph: Graph,
  flow: Float64Array | undefined,
  partitions: readonly Modules[],
  index: number,
): ModuleColours {
  const step = (modules: Modules, previous?: Coloured): Coloured => {
    const after = previous?.colours;
    const known = remembered.get(modules);
    if (known?.graph === graph && known.flow === flow && known.after === after) return known;
    const colours = colourModules(graph, flow, modules, previous);
    remembered.set(modules, { graph, flow, after, modules, colours });
    return { modules, colours };
  };
  const cost = 10 * graph.names.length + Math.min(graph.sources.length, LINK_SAMPLE);
  const before = matchedWith(partitions.length, CHAIN_BUDGET / cost);
  const coloured = (at: number): Coloured =>
    step(partitions[at], at > 0 ? coloured(before(at)) : undefined);
  return coloured(index).colours;
}
