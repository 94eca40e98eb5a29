// The Export menu's entries, and how one becomes a download.

import type { PartitionFormat } from "../engine/reader-records.ts";
import { dataTitle } from "../state/data/titles.ts";
import { findStability, pinnedEta, pinnedPartition } from "../state/page.ts";
import type { Choices } from "../state/settings/choices.ts";
import { listedMoves } from "./listed-moves.ts";
import { modulesFile, movedFile } from "./module-tables.ts";
import { fileStem, networkName } from "./names.ts";
import {
  type AddedColumns,
  type PathRows,
  partitionFile,
  pathFile,
  picture,
  type Snapshot,
  snapshot,
  workspaceFile,
} from "./results.ts";
import { save } from "./save.ts";

export interface Wishes extends AddedColumns {
  /** A large network's picture shows a disc for each module. */
  readonly preferMap: boolean;
  readonly signal: AbortSignal;
}

export interface Entry {
  readonly label: string;
  /** The end of the file's name, in which {eta} stands for η. */
  readonly ending: string;
  /** Left out: always. */
  isOffered?(choices: Choices): unknown;
  make(now: Snapshot, wishes: Wishes): Promise<Blob | Uint8Array>;
}

const ofPicture = (label: string, kind: "svg" | "png"): Entry => ({
  label,
  ending: `-eta-{eta}.${kind}`,
  make: (now, { preferMap, signal }) => picture(now, kind, preferMap, signal),
});

const ofPartition = (
  label: string,
  format: PartitionFormat,
  ending = `-eta-{eta}.${format}`,
): Entry => ({
  label,
  ending,
  make: (now, wishes) => partitionFile(now, format, wishes, wishes.signal),
});

const ofPath = (label: string, rows: PathRows, ending: string): Entry => ({
  label,
  ending,
  make: (now, { signal }) => pathFile(now, rows, signal),
});

const withLayers = (entry: Entry): Entry => ({ ...entry, isOffered: ({ layers }) => layers });
const withoutLayers = (entry: Entry): Entry => ({ ...entry, isOffered: ({ layers }) => !layers });

const MODULES: Entry = {
  label: "Modules",
  ending: "-modules-eta-{eta}.csv",
  async make(now, { stability, signal }) {
    const found = stability ? await findStability(now, signal) : undefined;
    return modulesFile(now, now.partition, found?.modules);
  },
};

/** The rows that the panel lists, or else all nodes that moved since the pinned η. */
const MOVED: Entry = {
  label: "Moved nodes",
  ending: "-moved-eta-{eta}.csv",
  async make(now) {
    const { eta, partition, own } = now;
    const from = {
      scene: now,
      eta: pinnedEta.peek(),
      partition: pinnedPartition.peek() ?? partition,
    };
    return movedFile(listedMoves.peek() ?? { from, to: { scene: now, eta, partition, own } });
  },
};

export const WORKSPACE: Entry = {
  label: "Workspace file",
  ending: ".etascope.json",
  make: (now, { signal }) => workspaceFile(now, signal),
};

export const MENU: readonly { title: string; purpose: string; entries: readonly Entry[] }[] = [
  {
    title: "Picture",
    purpose: "For slides and papers, with legend, attribute and η.",
    entries: [ofPicture("SVG", "svg"), ofPicture("PNG", "png")],
  },
  {
    title: "Table",
    purpose:
      "CSV for spreadsheets, R and pandas. “Moved nodes” has the rows of the panel’s Moved list, if that list is open. If not, it has all nodes that moved since η 0, or since the η that you pinned. A segment is a range of η with one partition, and “Path” lists all segments.",
    entries: [
      ofPartition("Nodes at this η", "csv", "-nodes-eta-{eta}.csv"),
      withLayers(ofPartition("Nodes in each layer", "states", "-states-eta-{eta}.csv")),
      MODULES,
      MOVED,
      ofPath("Nodes at every segment", "nodes", "-nodes-along-path.csv"),
      withLayers(
        ofPath("Nodes in each layer at every segment", "states", "-states-along-path.csv"),
      ),
      ofPath("Path", "segments", "-path.csv"),
    ],
  },
  {
    title: "Network",
    purpose:
      "For Gephi, igraph and networkx, with module, flow, colour and position. Pajek’s .net has only the links, and gives the nodes new numbers.",
    entries: [
      ofPartition("GraphML", "graphml"),
      ofPartition("GEXF", "gexf"),
      withoutLayers(ofPartition(".net", "pajek", ".net")),
    ],
  },
  {
    title: "Infomap’s tools",
    purpose: "The modules, and a link list with the same node numbers.",
    entries: [
      withoutLayers(ofPartition(".clu", "clu")),
      withoutLayers(ofPartition(".tree", "tree")),
      {
        ...ofPartition(".ftree", "ftree"),
        isOffered: ({ layers, multilevel }) => multilevel && !layers,
      },
      withoutLayers(ofPartition("Link list", "links", "-links.txt")),
    ],
  },
  {
    title: "Your work",
    purpose:
      "All networks and attributes, with your settings, the positions of the nodes and the partitions found. Open this file later to continue your work.",
    entries: [WORKSPACE],
  },
];

function fileName(now: Snapshot, { ending }: Entry): string {
  const { eta } = now;
  // A workspace holds every network.
  const name = ending === WORKSPACE.ending ? dataTitle(now) : networkName(now);
  const etaName = eta === Infinity ? "inf" : String(Number(eta.toPrecision(4)));
  const own = ending === WORKSPACE.ending ? now.ownModules : now.own && ending.includes("{eta}");
  return fileStem(name, now.choices) + (own ? "-own" : "") + ending.replace("{eta}", etaName);
}

/** Returns the file's name. */
export async function download(entry: Entry, now: Snapshot, wishes: Wishes): Promise<string> {
  const content = (await entry.make(now, wishes)) as BlobPart;
  wishes.signal.throwIfAborted();
  // Without a type, some browsers add ".txt" to the name.
  const blob =
    content instanceof Blob ? content : new Blob([content], { type: "application/octet-stream" });
  const name = fileName(now, entry);
  save(blob, name);
  return name;
}

/** For the panel's list of moved nodes, which has a button of its own. */
export async function downloadMoved(): Promise<void> {
  const now = snapshot();
  if (now) await download(MOVED, now, { preferMap: true, signal: new AbortController().signal });
}
