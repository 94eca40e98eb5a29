import { lab } from "d3-color";
import { lineage } from "./hierarchy.ts";
import { heirsOf, moduleCount } from "./matching.ts";
import { PALETTE, SHADES } from "./palette.ts";
import type { Graph, ModuleColours, Modules, Parents } from "./types.ts";

export interface Coloured {
  readonly modules: Modules;
  readonly colours: ModuleColours;
  /** For each node, the colour of the last module in which it had most flow, or `UNSET`. */
  readonly led?: Uint8Array;
}

const UNSET = 255;
const SLOTS = PALETTE.length;
/** A sample of this many links tells well enough which modules touch. */
const LINK_SAMPLE = 30_000;
/** The colours of this many new modules are chosen with care. Smaller ones are specks, and take turns. */
const MOST_CHOSEN = 300;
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

/** For each of these modules, the module at the far end of each of its links. */
function neighboursOf(graph: Graph, modules: Modules, wanted: readonly number[], slots: number) {
  const neighbours = new Array<number[] | undefined>(slots).fill(undefined);
  for (const module of wanted) neighbours[module] = [];
  const { sources, targets } = graph;
  const stride = Math.ceil(sources.length / LINK_SAMPLE);
  for (let link = 0; wanted.length > 0 && link < sources.length; link += stride) {
    const a = modules[sources[link]];
    const b = modules[targets[link]];
    if (a === b || !a || !b) continue;
    neighbours[a]?.push(b);
    neighbours[b]?.push(a);
  }
  return neighbours;
}

/** The least used colour that is far from those of the linked modules; early ones win a tie. */
function bestSlot(contact: Float64Array, uses: Uint32Array, resting: Set<number>): number {
  let fewest = Infinity;
  const touched: number[] = [];
  for (let slot = 0; slot < SLOTS; slot++) {
    fewest = Math.min(fewest, uses[slot]);
    if (contact[slot] > 0) touched.push(slot);
  }
  let [best, lowest] = [0, Infinity];
  for (let slot = 0; slot < SLOTS; slot++) {
    let cost = 0.03 * slot + (uses[slot] - fewest) * (fewest === 0 ? 4 : 0.1);
    if (contact[slot] > 0) cost += 1;
    if (fewest === 0 && resting.has(slot)) cost += 3;
    for (const other of touched) cost += contact[other] * LIKENESS[slot][other];
    if (cost < lowest) [best, lowest] = [slot, cost];
  }
  return best;
}

/** Each module's flow, and its node with most flow, which is -1 where a number is unused. */
function summarize(modules: Modules, flow: Float64Array | undefined) {
  const size = new Float64Array(moduleCount(modules) + 1);
  const leaders = new Int32Array(size.length).fill(-1);
  for (let node = 0; node < modules.length; node++) {
    const module = modules[node];
    size[module] += flow?.[node] ?? 1;
    if (leaders[module] < 0 || (flow && flow[node] > flow[leaders[module]])) leaders[module] = node;
  }
  return { size, leaders };
}

/** Each module's node with most flow, from the largest module down. */
export function leadersOf(modules: Modules, flow: Float64Array): number[] {
  const { size, leaders } = summarize(modules, flow);
  const present = [...leaders.keys()].filter((module) => module > 0 && leaders[module] >= 0);
  return present.sort((a, b) => size[b] - size[a] || a - b).map((module) => leaders[module]);
}

/**
 * Given the partition before, modules keep their colours. One that merged into another and now
 * returns is known by its leading node, and its colour is kept free for as long as others last.
 */
function colourAfter(
  graph: Graph,
  flow: Float64Array | undefined,
  modules: Modules,
  previous?: Coloured,
): Coloured {
  const { size, leaders } = summarize(modules, flow);
  const colours = new Uint8Array(size.length).fill(UNSET);
  if (previous) {
    for (const [earlier, heir] of heirsOf(previous.modules, modules, flow).entries()) {
      if (heir) colours[heir] = previous.colours[earlier] % SLOTS;
    }
  }
  const led = previous?.led?.slice() ?? new Uint8Array(modules.length).fill(UNSET);
  const present = [...colours.keys()].filter((module) => module > 0 && leaders[module] >= 0);
  const unset = present.filter((module) => colours[module] === UNSET);
  const uses = new Uint32Array(SLOTS);
  for (const module of present) if (colours[module] !== UNSET) uses[colours[module]]++;
  for (const module of unset.sort((a, b) => size[b] - size[a] || a - b)) {
    const old = led[leaders[module]];
    if (old === UNSET || (uses[old] > 0 && present.length <= SLOTS)) continue;
    colours[module] = old;
    uses[old]++;
  }
  const resting = new Set(uses.includes(0) ? previous?.led : []);
  const left = unset.filter((module) => colours[module] === UNSET);
  const chosen = left.slice(0, MOST_CHOSEN);
  const neighbours = neighboursOf(graph, modules, chosen, colours.length);
  const contact = new Float64Array(SLOTS);
  for (const module of chosen) {
    const others = neighbours[module] ?? [];
    contact.fill(0);
    for (const other of others) {
      if (colours[other] !== UNSET) contact[colours[other]] += 1 / others.length;
    }
    colours[module] = bestSlot(contact, uses, resting);
    uses[colours[module]]++;
  }
  for (let at = MOST_CHOSEN; at < left.length; at++) colours[left[at]] = at % SLOTS;
  for (const module of present) led[leaders[module]] = colours[module];
  return { modules, colours, led };
}

/** Colours for one partition. Given the partition before it, modules keep their colours. */
export function colourModules(...subject: Parameters<typeof colourAfter>): ModuleColours {
  return colourAfter(...subject).colours;
}

/** From the colours of a hierarchy's top modules, a shade of its top's colour for every module. */
export function shadeHierarchy(ofTops: ModuleColours, parents: Parents): ModuleColours {
  const seen = new Uint32Array(parents.length);
  const siblingRanks = parents.map((parent, module) => (module && parent ? seen[parent]++ : 0));
  return Uint8Array.from(parents, (_, module) => {
    const line = lineage(parents, module);
    const shade = line.reduce((total, each) => total + siblingRanks[each], 0) % SHADES.length;
    return (ofTops[line[0]] ?? 0) + SLOTS * shade;
  });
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

/** One of a path's partitions, which takes its colours from a partition of another path. */
export interface Anchor {
  readonly index: number;
  readonly from: Coloured;
}

/**
 * Colours for `partitions[index]`, where `partitions` are the path's segments by rising η. They
 * pass from segment to segment, outwards from the first or from the anchor, and depend on nothing
 * else, so the same η shows the same colours on the way back. Results are remembered by the
 * identity of the arrays.
 */
export function pathColours(
  graph: Graph,
  flow: Float64Array | undefined,
  partitions: readonly Modules[],
  index: number,
  anchor?: Anchor,
): ModuleColours {
  const step = (modules: Modules, previous?: Coloured): Coloured => {
    const after = previous?.colours;
    const known = remembered.get(modules);
    if (known?.graph === graph && known.flow === flow && known.after === after) return known;
    const coloured = colourAfter(graph, flow, modules, previous);
    remembered.set(modules, { graph, flow, after, ...coloured });
    return coloured;
  };
  const cost = 10 * graph.names.length + Math.min(graph.sources.length, LINK_SAMPLE);
  const before = matchedWith(partitions.length, CHAIN_BUDGET / cost);
  const first = anchor?.index ?? 0;
  const direction = index < first ? -1 : 1;
  const coloured = (away: number): Coloured =>
    step(partitions[first + direction * away], away > 0 ? coloured(before(away)) : anchor?.from);
  return coloured(Math.abs(index - first)).colours;
}
