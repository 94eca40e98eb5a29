// The plain records that cross between the page and the bindings in src/wasm/files.
import type { Dataset, PathOptions, Settings } from "./records.ts";

export type Role = "source" | "target" | "weight" | "id" | "name" | "attribute" | "ignore";

/** The user's word on what a table's columns hold. */
export interface TableRoles {
  /** The table, as the preview names it. */
  readonly file: string;
  readonly header: boolean;
  readonly roles: readonly Role[];
}

export interface InputFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** For those of its tables that were in doubt. */
  readonly tables?: readonly TableRoles[];
}

/** The top of a table whose columns are in doubt. */
export interface Preview {
  readonly file: string;
  readonly reason: string;
  readonly header?: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** The best guess for each column. */
  readonly roles: readonly Role[];
}

/** What a workspace remembers of the screen. */
export interface SavedView extends PathOptions {
  readonly settings: Settings;
  readonly shapes?: string;
  readonly eta: number;
  /** x and y of each node in turn, or empty. */
  readonly positions: Float32Array;
  /** The modules of each partition on the path. */
  readonly path: readonly Uint32Array[];
}

export interface Workspace {
  readonly dataset: Dataset;
  readonly title?: string;
  readonly view?: SavedView;
}

/** Empty if the files describe nodes, but hold no links. */
export type Reading = Partial<Workspace> & { readonly preview?: Preview };

export type PartitionFormat = "csv" | "graphml" | "gexf" | "clu" | "tree" | "pajek";

export interface Drawing {
  readonly eta: number;
  readonly modules: Uint32Array;
  /** Red, green and blue of each node in turn. */
  readonly colours?: Uint8Array;
  readonly positions?: Float32Array;
}

export interface SegmentRecord {
  readonly etaFrom: number;
  readonly etaTo: number;
  readonly modules: Uint32Array;
}
