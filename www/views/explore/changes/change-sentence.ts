// What a change did, in one sentence with names.
import { counted } from "../../../controls/wording.ts";
import { heirsOf } from "../../../network/matching.ts";
import type { ModuleStats } from "../../../state/modules/stats.ts";
import { nodePhrase, type Titles } from "../../../state/modules/titles.ts";

type Side = ModuleStats & Titles;

/** Nodes that end in one module, or that leave one module for new ones. */
interface Event {
  /** The one with most flow is first. */
  readonly nodes: number[];
  /** How many come from each earlier module. */
  readonly from: Map<number, number>;
  readonly to: number[];
}

/** Past this length a second event is only counted, so that the sentence can be read in a drag. */
const LONGEST_SENTENCE = 120;

function addNode({ nodes }: Event, node: number, flow: Float64Array): void {
  nodes.push(node);
  if (flow[node] > flow[nodes[0]]) [nodes[0], nodes[nodes.length - 1]] = [node, nodes[0]];
}

function arrivals(before: Side, after: Side, heirs: Uint32Array): Event[] {
  const [earlier, later] = [before.partition.modules, after.partition.modules];
  const events = new Map<number, Event>();
  for (let node = 0; node < later.length; node++) {
    if (!later[node] || heirs[earlier[node]] === later[node]) continue;
    let event = events.get(later[node]);
    event ??= { nodes: [], from: new Map(), to: [later[node]] };
    events.set(later[node], event);
    event.from.set(earlier[node], (event.from.get(earlier[node]) ?? 0) + 1);
    addNode(event, node, after.nodeFlow);
  }
  return [...events.values()];
}

/** The events, the largest first. Several new modules out of one are a single event, a split. */
function eventsOf(before: Side, after: Side, heirs: Uint32Array, old: Set<number>): Event[] {
  const flow = after.nodeFlow;
  const splits = new Map<number, Event>();
  const events: Event[] = [];
  for (const event of arrivals(before, after, heirs)) {
    const [source] = event.from.keys();
    const breaksOff = event.from.size === 1 && !old.has(event.to[0]);
    const split = breaksOff && splits.get(source);
    if (!split) {
      events.push(event);
      if (breaksOff) splits.set(source, event);
      continue;
    }
    split.to.push(event.to[0]);
    for (const node of event.nodes) addNode(split, node, flow);
  }
  return events.sort(
    (a, b) => b.nodes.length - a.nodes.length || flow[b.nodes[0]] - flow[a.nodes[0]],
  );
}

/** Such as "Cosette and 6 others leave Valjean’s module", or undefined if no node moved. */
export function changeSentence(before: Side, after: Side, nodeNames: readonly string[]) {
  const [earlier, later] = [before.partition.modules, after.partition.modules];
  const heirs = heirsOf(earlier, later, after.nodeFlow);
  const old = new Set(heirs);
  /** Called after a node that stayed, or "Cosette joins Cosette’s module". */
  const lasting = (module: number) =>
    after.phrase(
      module,
      after.members(module).find((node) => heirs[earlier[node]] === module),
    );

  const clause = ({ nodes, from, to }: Event): string => {
    const [leader, count] = [nodes[0], nodes.length];
    const second = count === 2 ? nodePhrase(nodeNames[nodes[1]]) : counted(count - 1, "other");
    const others = count > 1 ? ` and ${second}` : "";
    const who = (verb: string) =>
      `${nodePhrase(nodeNames[leader])}${others} ${verb}${count > 1 ? "" : "s"}`;
    const source = from.size === 1 ? heirs[earlier[leader]] : 0;
    // Thousands do not "join" a handful: that module is as good as new.
    if (!old.has(to[0]) || after.size[to[0]] - count < count / 4) {
      if (!source && to.length > 1) return `${who("form")} ${to.length} modules`;
      if (!source) {
        const main = [...from].find(([, share]) => share > count / 2)?.[0] ?? 0;
        return `${who("form")} a module${heirs[main] ? `, mostly from ${lasting(heirs[main])}` : ""}`;
      }
      if (to.length === 1) return `${who("leave")} ${lasting(source)}`;
      return `${who("leave")} ${lasting(source)} for ${to.length} new modules`;
    }
    const target = lasting(to[0]);
    if (source) return `${who("move")} from ${lasting(source)} to ${target}`;
    const whole = [...from].every(([module, nodes]) => nodes === before.size[module]);
    if (!whole || count <= Math.max(2, from.size)) return `${who("join")} ${target}`;
    const merging = before.phrase(earlier[leader]);
    // A title passes to the merged module, and a module cannot be said to merge into itself.
    if (merging === target) return `${who("join")} ${target}`;
    if (from.size === 1) return `${merging} (${counted(count, "node")}) merges into ${target}`;
    return `${merging} and ${counted(from.size - 1, "other module")} merge into ${target}`;
  };

  const events = eventsOf(before, after, heirs, old);
  if (events.length === 0) return undefined;
  const first = clause(events[0]);
  if (events.length === 1) return first;
  const both = `${first}, while ${clause(events[1])}`;
  if (events.length === 2 && both.length <= LONGEST_SENTENCE) return both;
  const rest = events.slice(1).reduce((sum, { nodes }) => sum + nodes.length, 0);
  return `${first}. ${counted(rest, "more node")} also ${rest > 1 ? "change" : "changes"} module`;
}
