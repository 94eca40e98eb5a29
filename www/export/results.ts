// What is on screen, as the files that the Export menu offers.

import { rgb } from "d3-color";
import { captionOf } from "../controls/DataPicker.tsx";
import { counted, etaText, fixed } from "../controls/wording.ts";
import { leavesOf, lengthAt, packed } from "../engine/envelope.ts";
import { withReader } from "../engine/reader-jobs.ts";
import type { Drawing, PartitionFormat } from "../engine/reader-records.ts";
import { layoutOf } from "../network/layout/layout.ts";
import { settledPositions } from "../network/layout/settled.ts";
import { moduleColour } from "../network/palette.ts";
import type { FigureSource } from "../network/picture/figure.ts";
import { png, svg } from "../network/picture/picture.ts";
import { withCredit } from "../state/data/credit.ts";
import { dataTitle } from "../state/data/titles.ts";
import { MOST_FILE_BYTES } from "../state/files/reading.ts";
import {
  changedInColour,
  colourBy,
  colourSteps,
  edit,
  editing,
  envelope,
  eta,
  extras,
  findStability,
  layout,
  mapNames,
  namesOnPicture,
  openedModule,
  ownPartition,
  pickedLabel,
  pinnedEta,
  scene,
  shapes,
  shown,
  showsGuesses,
} from "../state/page.ts";
import { comparedWith } from "../state/picture/compared-with.ts";
import { findGuesses, guessedIn } from "../state/picture/guesses.ts";
import { savedSettings } from "../state/saved/view-settings.ts";
import type { Scene } from "../state/scene/scene-types.ts";
import { searchOf } from "../state/settings/lists.ts";
import { layerPicture } from "./layer-picture.ts";
import { moduleNamePairs, withModuleNames } from "./module-tables.ts";
import { networkName, withSettings } from "./names.ts";

/** Taken at the click, so that a search that goes on cannot mix two partitions in one file. */
export function snapshot() {
  if (!scene.value || !envelope.value || !shown.value) return undefined;
  const edited = editing.value && edit.value.text !== undefined;
  if (edited && !ownPartition.value) return undefined;
  return {
    ...scene.value,
    eta: eta.value,
    envelope: envelope.value,
    ...shown.value,
    /** A workspace keeps it even from a tab that shows the best found. */
    ownModules: edited ? ownPartition.value?.partition.modules : undefined,
    shapes: shapes.value,
    layout: layout.value,
    extras: { ...extras.value, layout: layout.value, with: comparedWith.value },
    drawn: {
      colourBy: colourBy.value,
      changed: changedInColour.value,
      colourSteps: colourSteps.value,
      changeKey: [`moved since η ${etaText(pinnedEta.value)}`, "stayed"] as const,
      moduleNames: mapNames.value,
      givenNames: namesOnPicture.value,
      showsGuesses: showsGuesses.value,
      litLabel: pickedLabel.value,
      litModule: openedModule.value,
    },
  };
}

export type Snapshot = NonNullable<ReturnType<typeof snapshot>>;

/** Waits for the layout, and starts it if no canvas has, as in a tab of charts. */
function positionsOf({ graph }: Snapshot, signal: AbortSignal): Promise<Float32Array> {
  return settledPositions(layoutOf(graph), signal);
}

/** `whose` names the partition, unless it is the user's or the best found. */
export function caption(now: Snapshot, whose?: string): string {
  const { choices, partition, eta, own } = now;
  const names = choices.attributes.map(({ name }) => captionOf(now, name)).join(" and ");
  const bits = fixed(lengthAt(partition, eta), 3);
  whose ??= own ? "the user’s own partition" : "the best partition found";
  const result = `${whose}, ${counted(partition.moduleCount, "module")}, ${bits} bits per step`;
  return `${withSettings(networkName(now) + (names && ` by ${names}`), choices)}, η = ${etaText(eta)}: ${result}`;
}

/** The network, once it is laid out, as a figure needs it. */
export async function figureSource(
  now: Snapshot,
  preferMap: boolean,
  signal: AbortSignal,
): Promise<FigureSource> {
  const { graph, model, partition, colours, shapes } = now;
  const { modules, parents } = partition;
  const content = { graph, directed: model.directed, flow: model.flow, modules, parents, shapes };
  await positionsOf(now, signal);
  const arrangement = layoutOf(graph).arrangement(now.layout === "modules" ? content : undefined);
  if (!arrangement) throw new Error("the network could not be laid out");
  const guesses = shapes && (await findGuesses(now, partition)).get(shapes.name);
  return { ...content, ...now.drawn, ...arrangement, colours, guesses, preferMap };
}

export async function picture(
  now: Snapshot,
  kind: "svg" | "png",
  preferMap: boolean,
  signal: AbortSignal,
) {
  const [whole, { states }] = [await figureSource(now, preferMap, signal), now.model];
  const { source, remark } = states
    ? layerPicture(whole, [states, leavesOf(now.partition)], now.extras)
    : { source: whole, remark: "" };
  return { svg, png }[kind](source, caption(now) + remark);
}

function nodeColours({ partition, colours }: Snapshot): Uint8Array {
  const ofModule = Array.from({ length: partition.moduleCount + 1 }, (_, module) => {
    const { r, g, b } = rgb(moduleColour(colours, module));
    return [r, g, b];
  });
  const channels = new Uint8Array(3 * partition.modules.length);
  for (const [node, module] of partition.modules.entries())
    channels.set(ofModule[module], 3 * node);
  return channels;
}

/** What files with columns get on request. */
export interface AddedColumns {
  readonly margins?: boolean;
  readonly stability?: boolean;
}

/** The partition on screen, as the writers take it. */
export function drawingOf(now: Snapshot): Drawing {
  return {
    eta: now.eta,
    modules: packed(now.partition),
    own: now.own === true,
    margins: false,
    ...searchOf(now.choices),
  };
}

export async function partitionFile(
  now: Snapshot,
  format: PartitionFormat,
  { margins = false, stability }: AddedColumns,
  signal: AbortSignal,
) {
  const problem = { ...now.explorer.problem, dataset: withModuleNames(now, now.partition) };
  const drawn = format === "graphml" || format === "gexf";
  const hasStability = stability && (drawn || format === "csv");
  const drawing: Drawing = {
    ...drawingOf(now),
    margins,
    guess: guessedIn(now).length > 0,
    ...(hasStability && { stability: (await findStability(now, signal)).nodes }),
    ...(drawn && { colours: nodeColours(now), positions: await positionsOf(now, signal) }),
  };
  return withReader((reader) => reader.writePartition(problem, format, drawing), signal);
}

export type PathRows = "nodes" | "states" | "segments";

export function pathFile(now: Snapshot, rows: PathRows, signal: AbortSignal) {
  const segments = now.envelope.segments.map(({ partition, ...span }) => ({
    ...span,
    modules: packed(partition),
  }));
  const infinite = packed(now.envelope.infinite);
  return withReader(
    (reader) => reader.writePath(now.explorer.problem, segments, infinite, rows),
    signal,
  );
}

export function creditedData(now: Scene) {
  return { title: dataTitle(now), dataset: withCredit(now.loaded) };
}

export async function workspaceFile(now: Snapshot, signal: AbortSignal) {
  const view = {
    ...savedSettings(now.choices, now.extras),
    eta: now.eta,
    positions: await positionsOf(now, signal),
    path: [...now.envelope.byKey.values()].map(packed),
    own: now.ownModules,
    moduleNames: moduleNamePairs(),
  };
  const bytes = await withReader(
    (reader) => reader.writeWorkspace({ ...creditedData(now), view }),
    signal,
  );
  if (bytes.length <= MOST_FILE_BYTES) return bytes;
  throw new Error(
    `it would be larger than ${MOST_FILE_BYTES / 1e6} MB, so the page could not open it again`,
  );
}
