// A program written against release 0.1.0 of the npm package. Lines are added for each release, and
// none is ever changed. tests/unit/promises-package.test.ts checks its types and runs it.
import type * as Api from "../../www/api/index.ts";
import { partition, score, sweep } from "../../www/api/index.ts";

const ids: readonly Api.NodeId[] = [1, 2, 3, 4, 5, "6"];
const links: readonly Api.Link[] = [
  [1, 2],
  [1, 3, 1],
  [2, 3],
  [3, 4],
  [4, 5],
  [4, 6],
  { source: 5, target: "6", weight: 1 },
];
const nodes: readonly Api.NodeRow[] = ids.map((id, at) => ({
  id,
  team: "aabbbb"[at],
  left: at < 3,
}));
const network: Api.Network = { links, nodes };
const file: Api.NetworkFile = { name: "ties.csv", content: "a,b,w\n1,2,9\n2,3,9" };
const choice: Api.AttributeChoice = { name: "team", weight: 1, bins: 4 };
const model: Api.ModelOptions = {
  attributes: [choice],
  flow: "undirected",
  tau: 0.15,
  repeats: "once",
};
const searching: Api.SweepOptions = { ...model, seed: 2, effort: "thorough" };
const atInfinity: Api.PartitionOptions = { ...searching, eta: Infinity };
const byColumn: Api.ScoreOptions = { attributes: ["team"], eta: 1, partitionColumn: "left" };

function terms({ inter, intra, metadata }: Api.Codelength): number[] {
  return [inter, intra, metadata];
}

function ofPartition(result: Api.PartitionResult): (number | string | null)[] {
  const { eta, codelength, modules, ami, attributes, nodes, notes } = result;
  const [{ name, weight, metadata, ami: own }] = attributes;
  const numbers: number[] = [
    eta,
    codelength.total,
    ...terms(codelength),
    modules,
    weight,
    metadata,
    own,
  ];
  const texts: string[] = [name, nodes[0].id, typeof notes.join()];
  return [...numbers, ...texts, ami, nodes[0].module];
}

function ofSegment(segment: Api.Segment): (number | null)[] {
  const numbers: number[] = [segment.eta_from, ...terms(segment.codelength), segment.modules];
  return [...numbers, segment.eta_to, segment.ami, ...segment.partition];
}

export async function results(): Promise<unknown[]> {
  const found = await partition(network, atInfinity);
  const path: Api.SweepResult = await sweep(network, searching);
  const columns = { source: "a", target: "2", weight: "none", header: true, id: undefined };
  return [
    ofPartition(found),
    ofPartition(await score(network, { ...model, partition: found.nodes })),
    ofPartition(await score(network, byColumn)),
    [path.node_ids, typeof path.notes.join(), ...path.segments.map(ofSegment)],
    terms((await partition([file], { columns, network: "ties", flow: "teleport" })).codelength),
    terms((await partition(file, { columns, flow: "directed", repeats: "sum" })).codelength),
  ];
}
