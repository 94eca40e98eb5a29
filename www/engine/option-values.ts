// The values of the core's options, for menus and checks. One that is missing fails to compile.
import type { ColumnRole, Effort, FlowModel, Layout, Missing, Repeats } from "./wasm/files.js";

const all = <Name extends string>(names: Record<Name, unknown>) =>
  Object.keys(names) as readonly string[] as readonly Name[];

export const FLOW_MEANINGS: Record<FlowModel, string> = {
  undirected: "The walk follows links in both directions, and ignores any arrows.",
  teleport: "The walk follows arrows, and sometimes jumps to a random node. Jumps cost bits too.",
  directed:
    "The walk follows arrows, and sometimes jumps. Jumps cost no bits, as in the program Infomap.",
};

export const FLOWS = all(FLOW_MEANINGS);
export const REPEATS = all<Repeats>({ once: true, sum: true });
export const MISSING_MEANINGS = all<Missing>({ label: true, unknown: true });
export const EFFORTS = all<Effort>({ quick: true, normal: true, thorough: true });
export const LAYOUTS = all<Layout>({
  links: true,
  contacts: true,
  layers: true,
  "two-mode-links": true,
  nodes: true,
  matrix: true,
  "two-mode-matrix": true,
  "adjacency-list": true,
  nominations: true,
  groups: true,
  skip: true,
});
export const ROLES = all<ColumnRole>({
  source: true,
  target: true,
  weight: true,
  layer: true,
  time: true,
  id: true,
  name: true,
  attribute: true,
  people: true,
  unused: true,
});
