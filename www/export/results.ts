// What is on screen, as the files that the Export menu offers.
import { rgb } from "d3-color";
import { captionOf } from "../controls/DataPicker.tsx";
import { counted, etaText, fixed } from "../controls/wording.ts";
import { lengthAt, packed } from "../engine/envelope.ts";
import { withReader } from "../engine/reader-jobs.ts";
import type { Drawing, PartitionFormat } from "../engine/reader-records.ts";
import { layoutOf } from "../network/layout/layout.ts";
import { settledPositions } from "../network/layout/settled.ts";
import { moduleColour } from "../network/palette.ts";
import { png, svg } from "../network/picture/picture.ts";
import { shapes } from "../state/appearance.ts";
import { pinnedEta } from "../state/changes.ts";
import { withCredit } from "../state/credit.ts";
import { edit } from "../state/own-partition/edits.ts";
import { editing, ownPartition, shown } from "../state/own-partition/shown.ts";
import {
  changedInColour,
  colourBy,
  layout,
  mapNames,
  marginSteps,
  namesOnPicture,
  pickedLabel,
} from "../state/picture.ts";
import { MOST_FILE_BYTES } from "../state/reading.ts";
import { envelope, eta, type Scene, scene } from "../state/scene.ts";
import { openedModule } from "../state/selection.ts";
import { dataTitle } from "../state/titles.ts";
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
    drawn: {
      colourBy: colourBy.value,
      changed: changedInColour.value,
      marginSteps: marginSteps.value,
      changedSince: `η ${etaText(pinnedEta.value)}`,
      moduleNames: mapNames.value,
      givenNames: namesOnPicture.value,
      litLabel: pickedLabel.value,
      litModule: openedModule.value,
    },
  };
}

export type Snapshot = NonNullable<ReturnType<typeof snapshot>>;

/** Waits for the layout, and starts it if no canvas has, as in a tab of charts. */
function positionsOf({ graph, partition }: Snapshot, signal: AbortSignal): Promise<Float32Array> {
  return settledPositions(layoutOf(graph), signal, partition.modules);
}

function caption(now: Snapshot): string {
  const { choices, partition, eta, own } = now;
  const names = choices.attributes.map(({ name }) => captionOf(now, name)).join(" and ");
  const bits = fixed(lengthAt(partition, eta), 3);
  const whose = own ? "the user’s own partition" : "the best partition found";
  const result = `${whose}, ${counted(partition.moduleCount, "module")}, ${bits} bits per step`;
  return `${withSettings(networkName(now) + (names && ` by ${names}`), choices)}, η = ${etaText(eta)}: ${result}`;
}

export async function picture(
  now: Snapshot,
  kind: "svg" | "png",
  preferMap: boolean,
  signal: AbortSignal,
) {
  const { graph, model, partition, colours, shapes } = now;
  const { modules, parents } = partition;
  const content = { graph, directed: model.directed, flow: model.flow, modules, parents, shapes };
  await positionsOf(now, signal);
  const arrangement = layoutOf(graph).arrangement(now.layout === "modules" ? content : undefined);
  if (!arrangement) throw new Error("the network could not be laid out");
  const subject = { ...content, ...now.drawn, ...arrangement, colours, preferMap };
  return { svg, png }[kind](subject, caption(now));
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

export async function partitionFile(
  now: Snapshot,
  format: PartitionFormat,
  margins: boolean,
  signal: AbortSignal,
) {
  const problem = { ...now.explorer.problem, dataset: withModuleNames(now, now.partition) };
  const drawn = format === "graphml" || format === "gexf";
  const drawing: Drawing = {
    eta: now.eta,
    modules: packed(now.partition),
    own: now.own === true,
    margins,
    seed: now.choices.seed,
    effort: now.choices.effort,
    ...(drawn && { colours: nodeColours(now), positions: await positionsOf(now, signal) }),
  };
  return withReader((reader) => reader.writePartition(problem, format, drawing), signal);
}

export function pathFile(now: Snapshot, rows: "nodes" | "segments", signal: AbortSignal) {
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
  const { shapes, seed, effort } = now.choices;
  const view = {
    settings: now.explorer.problem.settings,
    scale: now.explorer.problem.scale,
    shapes,
    seed,
    effort,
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
  throw new Error(`it would be past the ${MOST_FILE_BYTES / 1e6} MB that the page can open again`);
}
