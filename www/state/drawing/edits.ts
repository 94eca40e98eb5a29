// What can be done to a drawn network. An edit that changes nothing returns the same object.
import {
  type DrawnLink,
  type DrawnNetwork,
  type DrawnNode,
  labelOf,
  linksOf,
  MOST_NODES,
  type Point,
} from "./drawn-network.ts";

/** Tenths of a unit are finer than a pixel, and keep a share link short. */
const rounded = ({ x, y }: Point): Point => ({
  x: Math.round(10 * x) / 10,
  y: Math.round(10 * y) / 10,
});

function withNode(drawn: DrawnNetwork, node: number, change: Partial<DrawnNode>): DrawnNetwork {
  return { ...drawn, nodes: drawn.nodes.with(node, { ...drawn.nodes[node], ...change }) };
}

function withLinks(drawn: DrawnNetwork, network: string, links: DrawnLink[]): DrawnNetwork {
  return { ...drawn, links: new Map(drawn.links).set(network, links) };
}

/** The new node comes last, and has the next number as its id and name. */
export function addNode(drawn: DrawnNetwork, at: Point): DrawnNetwork {
  const { nodes } = drawn;
  if (nodes.length >= MOST_NODES) throw new Error(`A drawing can have at most ${MOST_NODES} nodes`);
  const taken = new Set(nodes.flatMap(({ id, name }) => [id, name]));
  let number = Math.max(nodes.length, ...nodes.map(({ id }) => (/^\d{1,9}$/.test(id) ? +id : 0)));
  do number++;
  while (taken.has(String(number)));
  const id = String(number);
  return { ...drawn, nodes: [...nodes, { id, name: id, labels: new Map(), ...rounded(at) }] };
}

export function moveNode(drawn: DrawnNetwork, node: number, to: Point): DrawnNetwork {
  const [from, { x, y }] = [drawn.nodes[node], rounded(to)];
  return from.x === x && from.y === y ? drawn : withNode(drawn, node, { x, y });
}

/** Without a name, a node goes by its id. */
export function nameNode(drawn: DrawnNetwork, node: number, text: string): DrawnNetwork {
  const name = text.trim() || drawn.nodes[node].id;
  return name === drawn.nodes[node].name ? drawn : withNode(drawn, node, { name });
}

/** Its links go with it, in every network. */
export function removeNode(drawn: DrawnNetwork, node: number): DrawnNetwork {
  const shifted = (end: number) => (end > node ? end - 1 : end);
  const without = (links: readonly DrawnLink[]) =>
    links
      .filter(({ source, target }) => source !== node && target !== node)
      .map((link) => ({ ...link, source: shifted(link.source), target: shifted(link.target) }));
  const links = new Map([...drawn.links].map(([name, each]) => [name, without(each)]));
  return { ...drawn, nodes: drawn.nodes.toSpliced(node, 1), links };
}

/** Adds the attribute too, if it is new. */
export function addLabel(drawn: DrawnNetwork, attribute: string, label: string): DrawnNetwork {
  const known = drawn.attributes.get(attribute) ?? [];
  if (known.includes(label)) return drawn;
  return { ...drawn, attributes: new Map(drawn.attributes).set(attribute, [...known, label]) };
}

export function paintNode(
  drawn: DrawnNetwork,
  node: number,
  attribute: string,
  label: string,
): DrawnNetwork {
  if (labelOf(drawn.nodes[node], attribute) === label) return drawn;
  const labels = new Map(drawn.nodes[node].labels).set(attribute, label);
  return withNode(addLabel(drawn, attribute, label), node, { labels });
}

export type Ends = Pick<DrawnLink, "source" | "target">;

/** Whether a walker can follow the link from one of these ends to the other. */
function leads(link: DrawnLink, { source, target }: Ends): boolean {
  const along = link.source === source && link.target === target;
  return along || (!link.oneWay && link.source === target && link.target === source);
}

export function linkBetween(links: readonly DrawnLink[], ends: Ends): DrawnLink | undefined {
  return links.find((link) => leads(link, ends));
}

/** The link replaces any between its ends, except that two one-way links may oppose each other. */
export function putLink(drawn: DrawnNetwork, network: string, wanted: DrawnLink): DrawnNetwork {
  const link = wanted.source === wanted.target ? { ...wanted, oneWay: false } : wanted;
  const links = linksOf(drawn, network);
  const known = linkBetween(links, link);
  if (known?.oneWay === link.oneWay && known.weight === link.weight) return drawn;
  const others = links.filter((each) => !leads(each, link) && !leads(link, each));
  return withLinks(drawn, network, [...others, link]);
}

export function removeLink(drawn: DrawnNetwork, network: string, ends: Ends): DrawnNetwork {
  const links = linksOf(drawn, network);
  const others = links.filter((link) => !leads(link, ends));
  return others.length === links.length ? drawn : withLinks(drawn, network, others);
}
