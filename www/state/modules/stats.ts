// What lists and names need to know of each module, in a flat partition or a hierarchy.

import { extent, sum } from "d3-array";
import { leavesOf } from "../../engine/envelope.ts";
import type { Attribute, Partition } from "../../engine/records.ts";
import { byFallingFlow } from "../../network/ranking.ts";
import type { Numbers, States } from "../../network/types.ts";
import type { ShownAttribute } from "../scene/shown-attributes.ts";

/** The parent of the top modules. As a node's module, the same number means none. */
export const ROOT = 0;

/** A drag passes hundreds of partitions, and only the last few are still being described. */
const MOST_REMEMBERED = 4;

export type Grouping = Pick<Partition, "modules" | "moduleCount" | "parents" | "states">;

/** The arrays are by module number, and include the modules that hold modules. */
export interface ModuleStats {
  readonly partition: Grouping;
  readonly nodeFlow: Float64Array;
  readonly size: Uint32Array;
  readonly flow: Float64Array;
  /** The node with most flow, by which a reader knows the module. */
  readonly leader: Uint32Array;
  /** By falling flow. Empty for a module that holds nodes. */
  children(module: number): readonly number[];
  /** By falling flow within each leaf. */
  members(module: number): Uint32Array;
  /** With layers, the same of the states. A module's members are then the nodes with a state in it. */
  readonly ofStates?: ModuleStats;
}

export function parentOf({ parents }: Grouping, module: number): number {
  // Reading past an array's end is slow, and this runs for every node.
  return module < parents.length ? parents[module] : ROOT;
}

function computeStats(partition: Grouping, nodeFlow: Float64Array): ModuleStats {
  const { modules, moduleCount, parents } = partition;
  const slots = Math.max(moduleCount + 1, parents.length);
  const [size, leader] = [new Uint32Array(slots), new Uint32Array(slots)];
  const flow = new Float64Array(slots);
  const order = byFallingFlow(nodeFlow);
  for (let rank = 0; rank < order.length; rank++) {
    const node = order[rank];
    for (let module = modules[node]; module !== ROOT; module = parentOf(partition, module)) {
      if (size[module]++ === 0) leader[module] = node;
      flow[module] += nodeFlow[node];
    }
  }
  const inside = new Map<number, number[]>();
  for (let module = 1; module < slots; module++) {
    const parent = parentOf(partition, module);
    if (!inside.get(parent)?.push(module)) inside.set(parent, [module]);
  }
  // Leaves are numbered by falling flow already.
  if (parents.length > 0)
    for (const each of inside.values()) each.sort((a, b) => flow[b] - flow[a]);
  const children = (module: number) => inside.get(module) ?? [];

  // Depth first, so that the nodes of every module lie side by side.
  const start = new Uint32Array(slots);
  const place = (parent: number) => {
    let next = start[parent];
    for (const module of children(parent)) {
      start[module] = next;
      next += size[module];
      if (module > moduleCount) place(module);
    }
  };
  place(ROOT);
  const [nodes, free] = [new Uint32Array(modules.length), start.slice()];
  for (let rank = 0; rank < order.length; rank++) {
    const node = order[rank];
    if (modules[node]) nodes[free[modules[node]]++] = node;
  }
  const members = (module: number) => nodes.subarray(start[module], start[module] + size[module]);
  return { partition, nodeFlow, size, flow, leader, children, members };
}

function statsWithLayers(partition: Grouping, nodeFlow: Float64Array, states: States): ModuleStats {
  const ofStates = computeStats({ ...partition, modules: leavesOf(partition) }, states.flow);
  const inside = new Float64Array(nodeFlow.length);
  const seenIn = new Uint32Array(nodeFlow.length);
  const members = Array.from(ofStates.size, (_, module) => {
    const nodes: number[] = [];
    for (const state of ofStates.members(module)) {
      const node = states.nodes[state];
      if (seenIn[node] !== module) {
        [seenIn[node], inside[node]] = [module, 0];
        nodes.push(node);
      }
      inside[node] += states.flow[state];
    }
    return Uint32Array.from(nodes.sort((a, b) => inside[b] - inside[a] || a - b));
  });
  // Modules are called after their leaders, so no node should lead two that hold nodes.
  const leading = new Set<number>();
  const leader = Uint32Array.from(members, (nodes, module) => {
    const free = nodes.find((node) => module > partition.moduleCount || !leading.has(node));
    if (free !== undefined) leading.add(free);
    return free ?? nodes[0];
  });
  const size = Uint32Array.from(members, (nodes) => nodes.length);
  return { ...ofStates, partition, nodeFlow, size, leader, members: (at) => members[at], ofStates };
}

let remembered: ModuleStats[] = [];

export function statsOf(partition: Grouping, nodeFlow: Float64Array, states?: States): ModuleStats {
  const known = remembered.find((it) => it.partition === partition && it.nodeFlow === nodeFlow);
  const stats =
    known ??
    (states ? statsWithLayers(partition, nodeFlow, states) : computeStats(partition, nodeFlow));
  remembered = [stats, ...remembered.filter((it) => it !== stats)].slice(0, MOST_REMEMBERED);
  return stats;
}

/** The modules as sets of states with layers, and otherwise of nodes. No two then overlap. */
export const disjoint = (stats: ModuleStats): ModuleStats => stats.ofStates ?? stats;

/** Each label that these nodes have, with its count, the commonest first. */
export function labelCounts(nodes: Uint32Array, { labels }: Attribute): [number, number][] {
  const counts = new Map<number, [number, number]>();
  for (let at = 0; at < nodes.length; at++) {
    const label = labels[nodes[at]];
    const counted = counts.get(label);
    if (counted) counted[1]++;
    else counts.set(label, [label, 1]);
  }
  return [...counts.values()].sort((a, b) => b[1] - a[1] || a[0] - b[0]);
}

/** The commonest known label of these nodes with its count, or the unknown one if there is no other. */
export function mainLabel(nodes: Uint32Array, attribute: ShownAttribute): [number, number] {
  const counts = labelCounts(nodes, attribute);
  return counts.find(([label]) => label !== attribute.unknown) ?? counts[0];
}

/** The lowest and the highest known number of these nodes. Undefined if none is known. */
export function rangeOf(nodes: Uint32Array, { ofNode }: Numbers): [number, number] | undefined {
  const [low, high] = extent(nodes, (node) => ofNode[node]);
  return low === undefined ? undefined : [low, high];
}

/** Nodes without flow count too, but only where flow does not decide. */
const LEAST_WEIGHT = 1e-12;

/** With layers a node counts whole in each of its modules, so that a module is most like its members. */
function closestWithLayers({ size, nodeFlow, members }: ModuleStats, nodes: Iterable<number>) {
  const wanted = new Set(nodes);
  const weight = (node: number) => nodeFlow[node] + LEAST_WEIGHT;
  const total = sum(wanted, weight);
  let best = { module: 0, share: 0, likeness: 0 };
  for (const module of size.keys()) {
    const own = sum(members(module), weight);
    const both = sum(members(module), (node) => (wanted.has(node) ? weight(node) : 0));
    const likeness = both / (total + own - both);
    if (likeness > best.likeness) best = { module, share: both / own, likeness };
  }
  return best;
}

/**
 * The module that is most like a set of nodes from another partition (Jaccard's index, by flow),
 * or 0, and the share of its flow that those nodes have.
 */
export function closestModule(stats: ModuleStats, nodes: Iterable<number>) {
  if (stats.ofStates) return closestWithLayers(stats, nodes);
  const { partition, nodeFlow, flow, size } = stats;
  const shared = new Map<number, number>();
  let total = 0;
  for (const node of nodes) {
    const weight = nodeFlow[node] + LEAST_WEIGHT;
    total += weight;
    for (let at = partition.modules[node]; at; at = parentOf(partition, at)) {
      shared.set(at, (shared.get(at) ?? 0) + weight);
    }
  }
  let best = { module: 0, share: 0, likeness: 0 };
  for (const [module, both] of shared) {
    const own = flow[module] + size[module] * LEAST_WEIGHT;
    const likeness = both / (total + own - both);
    if (likeness > best.likeness) best = { module, share: both / own, likeness };
  }
  return best;
}
