export interface Links {
  readonly nodeCount: number;
  readonly sources: Uint32Array;
  readonly targets: Uint32Array;
  readonly weights: Float64Array | Float32Array;
}

/** Links in both directions, without self-loops. A node's run from `starts[node]` to the next. */
export interface Adjacency {
  readonly nodeCount: number;
  readonly starts: Uint32Array;
  readonly neighbours: Uint32Array;
  readonly weights: Float32Array;
}

export function adjacencyOf(links: Links): Adjacency {
  const { nodeCount, sources, targets } = links;
  const starts = new Uint32Array(nodeCount + 1);
  let heaviest = 0;
  for (let link = 0; link < sources.length; link++) {
    if (sources[link] === targets[link]) continue;
    starts[sources[link] + 1]++;
    starts[targets[link] + 1]++;
    heaviest = Math.max(heaviest, links.weights[link]);
  }
  for (let node = 0; node < nodeCount; node++) starts[node + 1] += starts[node];
  const next = starts.slice();
  const neighbours = new Uint32Array(starts[nodeCount]);
  const weights = new Float32Array(neighbours.length);
  const add = (from: number, to: number, weight: number) => {
    neighbours[next[from]] = to;
    // Relative and never zero, so that no unit of weight can overflow or vanish in the forces.
    weights[next[from]++] = Math.max(1e-6, weight / heaviest || 0);
  };
  for (let link = 0; link < sources.length; link++) {
    if (sources[link] === targets[link]) continue;
    add(sources[link], targets[link], links.weights[link]);
    add(targets[link], sources[link], links.weights[link]);
  }
  return { nodeCount, starts, neighbours, weights };
}

/** The nodes that `start` reaches, nearest first. Writes their distances where `hops` is -1. */
export function reach({ starts, neighbours }: Adjacency, start: number, hops: Int32Array) {
  const queue = [start];
  hops[start] = 0;
  for (const node of queue) {
    for (let at = starts[node]; at < starts[node + 1]; at++) {
      if (hops[neighbours[at]] >= 0) continue;
      hops[neighbours[at]] = hops[node] + 1;
      queue.push(neighbours[at]);
    }
  }
  return queue;
}

export interface Component {
  /** The whole network's index of each of the component's nodes. */
  readonly nodes: readonly number[];
  readonly adjacency: Adjacency;
}

/** The connected components, largest first. */
export function componentsOf(whole: Adjacency): Component[] {
  const hops = new Int32Array(whole.nodeCount).fill(-1);
  const local = new Uint32Array(whole.nodeCount);
  const components: Component[] = [];
  for (let start = 0; start < whole.nodeCount; start++) {
    if (hops[start] >= 0) continue;
    const nodes = reach(whole, start, hops).sort((a, b) => a - b);
    const starts = new Uint32Array(nodes.length + 1);
    for (const [index, node] of nodes.entries()) {
      local[node] = index;
      starts[index + 1] = starts[index] + whole.starts[node + 1] - whole.starts[node];
    }
    const neighbours = new Uint32Array(starts[nodes.length]);
    const weights = new Float32Array(neighbours.length);
    let filled = 0;
    for (const node of nodes) {
      for (let at = whole.starts[node]; at < whole.starts[node + 1]; at++) {
        neighbours[filled] = local[whole.neighbours[at]];
        weights[filled++] = whole.weights[at];
      }
    }
    components.push({ nodes, adjacency: { nodeCount: nodes.length, starts, neighbours, weights } });
  }
  return components.sort((a, b) => b.nodes.length - a.nodes.length);
}
