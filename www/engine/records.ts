// The plain records that cross between the page and the bindings in src/wasm.

export interface Attribute {
  readonly name: string;
  readonly values: readonly string[];
  /** For each node, an index into `values`. */
  readonly labels: Uint32Array;
}

export interface LinkList {
  readonly name: string;
  readonly sources: Uint32Array;
  readonly targets: Uint32Array;
  readonly weights?: Float64Array;
  readonly directed: boolean;
  /** Whether the file declares its links undirected, so that directed flow runs both ways. */
  readonly mutual?: boolean;
}

export interface Dataset {
  readonly ids: readonly string[];
  /** Empty where the ids are the names. */
  readonly names: readonly string[];
  readonly attributes: readonly Attribute[];
  readonly networks: readonly LinkList[];
  readonly notes: readonly string[];
}

export type Generator = "planted" | "school";
export type GeneratorParameters = Readonly<Record<string, number>>;

export interface Generated {
  readonly dataset: Dataset;
  /** With the defaults filled in. */
  readonly parameters: GeneratorParameters;
}

export const FLOWS = ["undirected", "teleport", "directed"] as const;
export const REPEATS = ["once", "sum"] as const;
export const EFFORTS = ["quick", "normal", "thorough"] as const;

export interface AttributeChoice {
  readonly name: string;
  readonly weight: number;
  /** Quantile bins, if the attribute is numeric with many values. Left out: categories. */
  readonly bins?: number;
}

export interface Settings {
  readonly network?: string;
  readonly attributes: readonly AttributeChoice[];
  readonly flow: (typeof FLOWS)[number];
  readonly tau: number;
  readonly repeats?: (typeof REPEATS)[number];
}

/** All that a worker needs to build a model. Workers compare it by identity. */
export interface Problem {
  readonly dataset: Dataset;
  readonly settings: Settings;
}

export interface PathOptions {
  readonly seed?: number;
  readonly effort?: (typeof EFFORTS)[number];
}

/** Bits per step. `metadata` is without η. */
export interface Codelength {
  readonly inter: number;
  readonly intra: number;
  readonly metadata: number;
}

export interface Description {
  /** The links after merging. */
  readonly sources: Uint32Array;
  readonly targets: Uint32Array;
  readonly weights: Float64Array;
  readonly directed: boolean;
  /** Each node's visit rate. */
  readonly flow: Float64Array;
  /** After binning: first those of the settings, then others to compare with. */
  readonly attributes: readonly Attribute[];
  /** The names of the dataset's attributes that can be cut into bins. */
  readonly binnable: readonly string[];
  /** The names of the chosen attributes that have a different label on almost every node. */
  readonly nearlyUnique: readonly string[];
  readonly oneModule: Codelength;
  readonly notes: readonly string[];
}

export interface Partition {
  /** Each node's module, from 1 by falling flow; 0 is no module. */
  readonly modules: Uint32Array;
  readonly moduleCount: number;
  readonly codelength: Codelength;
  /** Whether every module holds one label. */
  readonly pure: boolean;
  /** The metadata term of each attribute of the settings, before its weight. */
  readonly terms: readonly number[];
  /** AMI with each of the description's attributes. */
  readonly ami: readonly number[];
}

/** One search that a path asks for. The page only passes it on. */
export type Query = object;

/** The envelope with its partitions named by key; `fresh` has those that were not sent before. */
export interface EnvelopeUpdate {
  readonly segments: readonly { etaFrom: number; etaTo: number; key: string }[];
  readonly infinite: string;
  readonly fresh: readonly [string, Partition][];
  readonly progress: number;
}
