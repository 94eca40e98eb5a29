import { group, range } from "d3-array";
import type { Adjacency } from "./adjacency.ts";
import { discRadius } from "./bounds.ts";
import { type Disc, discsOf, placeDiscs } from "./discs.ts";
import { boxAround, shelveBelow } from "./pack.ts";

/** Sets members in rings, hubs in the middle, each turned towards its neighbours. */
function fillDisc(adjacency: Adjacency, members: number[], disc: Disc, positions: Float32Array) {
  const { starts, neighbours } = adjacency;
  const bearing = (node: number) => {
    let [x, y] = [0, 0];
    for (let at = starts[node]; at < starts[node + 1]; at++) {
      x += positions[2 * neighbours[at]] - disc.x;
      y += positions[2 * neighbours[at] + 1] - disc.y;
    }
    return Math.atan2(y, x);
  };
  const degree = (node: number) => starts[node + 1] - starts[node];
  members.sort((a, b) => degree(b) - degree(a) || a - b);
  const rings = Math.max(1, Math.round(disc.radius));
  for (let ring = 0, first = 0; ring < rings; ring++) {
    const end = Math.round(members.length * ((ring + 1) / rings) ** 2);
    const radius = members.length === 1 ? 0 : (discRadius(first) + discRadius(end)) / 2;
    const seats = members
      .slice(first, end)
      .map((node) => ({ node, bearing: bearing(node) }))
      .sort((a, b) => a.bearing - b.bearing);
    for (const [seat, { node }] of seats.entries()) {
      const angle = Math.PI * ((2 * seat + (ring % 2)) / seats.length - 1);
      positions[2 * node] = disc.x + radius * Math.cos(angle);
      positions[2 * node + 1] = disc.y + radius * Math.sin(angle);
    }
    first = end;
  }
}

/**
 * The layout of a large network: a disc for each module, in time linear in the links. Modules whose
 * nodes are all `apart` line up underneath.
 */
export function arrangeByModules(
  adjacency: Adjacency,
  modules: Uint32Array,
  apart?: Uint8Array,
): Float32Array {
  const groups = [...group(range(adjacency.nodeCount), (node) => modules[node]).values()];
  const isApart = (members: number[]) => members.every((node) => apart?.[node]);
  groups.sort((a, b) => +isApart(a) - +isApart(b) || b.length - a.length);
  const groupOf = new Uint32Array(adjacency.nodeCount);
  for (const [index, members] of groups.entries()) {
    for (const node of members) groupOf[node] = index;
  }
  const discs = discsOf(adjacency, groups, groupOf);
  const main = discs.filter((_, index) => !isApart(groups[index]));
  placeDiscs(main);
  const shelved = discs.slice(main.length).map((disc) => ({ ...disc, radius: disc.radius + 0.3 }));
  shelveBelow(shelved, boxAround(main));
  for (const [at, { x, y }] of shelved.entries()) Object.assign(discs[main.length + at], { x, y });
  const positions = new Float32Array(2 * adjacency.nodeCount);
  for (const [node, index] of groupOf.entries()) {
    positions[2 * node] = discs[index].x;
    positions[2 * node + 1] = discs[index].y;
  }
  for (const [index, members] of groups.entries()) {
    fillDisc(adjacency, members, discs[index], positions);
  }
  return positions;
}
