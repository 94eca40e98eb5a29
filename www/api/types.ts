// The package's public types. Results have the fields of the command line's JSON.

export type NodeId = string | number;

export type Link =
  | readonly [source: NodeId, target: NodeId, weight?: number]
  | { readonly source: NodeId; readonly target: NodeId; readonly weight?: number };

/** An id, and a label for each attribute. */
export interface NodeRow {
  readonly id: NodeId;
  readonly [attribute: string]: string | number | boolean | null | undefined;
}

/** A file in any format that Etascope reads. Its name is for notes and errors. */
export interface NetworkFile {
  readonly name: string;
  readonly content: string | Uint8Array | ArrayBuffer;
}

/** Links and nodes, or the files that hold them. */
export type Network =
  | { readonly links: readonly Link[]; readonly nodes?: readonly NodeRow[] }
  | NetworkFile
  | readonly NetworkFile[];

export interface AttributeChoice {
  readonly name: string;
  /** Its factor in the metadata term: 1 unless set. */
  readonly weight?: number;
  /** Cuts a numeric attribute with more than 12 values into so many quantile bins. */
  readonly bins?: number;
}

export interface ModelOptions {
  readonly attributes?: readonly (string | AttributeChoice)[];
  /** Which network, where the files hold several: the first unless set. */
  readonly network?: string;
  readonly flow?: "undirected" | "teleport" | "directed";
  /** The chance of a jump: 0.15 unless set. */
  readonly tau?: number;
  readonly repeats?: "once" | "sum";
  /** For tables whose columns are in doubt. Each is a name, or a number from 1 as text. */
  readonly columns?: {
    readonly source?: string;
    readonly target?: string;
    readonly weight?: string;
    readonly id?: string;
    readonly header?: boolean;
  };
}

export interface SweepOptions extends ModelOptions {
  readonly seed?: number;
  readonly effort?: "quick" | "normal" | "thorough";
}

export interface PartitionOptions extends SweepOptions {
  /** From 0 to `Infinity`: 1 unless set. */
  readonly eta?: number;
}

export interface ScoreOptions extends ModelOptions {
  readonly eta?: number;
  /** Each node's module, as in a result's `nodes`. */
  readonly partition?: readonly { readonly id: NodeId; readonly module: NodeId | null }[];
  /** Or the attribute whose values are the modules. */
  readonly partitionColumn?: string;
}

/** The terms of L in bits per step. `metadata` is without η. */
export interface Codelength {
  inter: number;
  intra: number;
  metadata: number;
}

export interface PartitionResult {
  eta: number;
  codelength: Codelength & { total: number };
  modules: number;
  /** With the first attribute. */
  ami: number | null;
  attributes: { name: string; weight: number; metadata: number; ami: number }[];
  /** Modules count from 1 by falling flow. A node with no link and no flow has none. */
  nodes: { id: string; module: number | null }[];
  notes: string[];
}

export interface Segment {
  eta_from: number;
  /** Null in the last segment, which has no end. */
  eta_to: number | null;
  codelength: Codelength;
  modules: number;
  ami: number | null;
  /** The module of each of `node_ids`. */
  partition: (number | null)[];
}

export interface SweepResult {
  node_ids: string[];
  segments: Segment[];
  notes: string[];
}
