// The address that shows the present view to someone else.
import { withReader } from "../engine/reader-jobs.ts";
import type { SavedView } from "../engine/reader-records.ts";
import { layoutOf } from "../network/layout/layout.ts";
import { MOST_CHARACTERS, writeAddress } from "../state/address.ts";
import { isDrawing, LINKED, modelSettings, type Source } from "../state/choices.ts";
import type { Mode } from "../state/display-address.ts";
import { extras } from "../state/history.ts";
import { edit } from "../state/own-partition/edits.ts";
import { editing } from "../state/own-partition/shown.ts";
import { packLink } from "../state/saved/link.ts";
import { type ChosenData, eta, type Scene } from "../state/scene.ts";

/** Past this many numbers even the most regular network is not worth packing to find out. */
const MOST_NUMBERS = 500_000;

/** The positions that the data brought, which a link carries if it has room. */
function drawingOf(data: ChosenData | Scene): SavedView | undefined {
  const { given, view } = data.loaded;
  if (!given && !isDrawing(data.choices.source)) return undefined;
  const places = "graph" in data ? layoutOf(data.graph).positions : (view ?? given)?.positions;
  const positions = places && Float32Array.from(places, (each) => Math.round(10 * each) / 10);
  return positions && { settings: modelSettings(data.choices), eta: 0, positions, path: [] };
}

/** A source that works in any browser, or undefined if the network is too large for a link. */
export async function portableSource(
  scene: ChosenData,
  signal: AbortSignal,
): Promise<Source | undefined> {
  const { source } = scene.choices;
  if (!("files" in source) || source.files.startsWith(LINKED)) return source;
  // A name that the user gave goes into the address.
  const { title, dataset } = scene.loaded;
  if (dataset.ids.length === 0) throw new Error("the drawing has no node yet");
  const links = dataset.networks.reduce((sum, { sources }) => sum + sources.length, 0);
  if (2 * links + dataset.ids.length * (1 + dataset.attributes.length) > MOST_NUMBERS)
    return undefined;
  for (const view of new Set([drawingOf(scene), undefined])) {
    const workspace = await withReader(
      (reader) => reader.writeWorkspace({ title, dataset, view }),
      signal,
    );
    const data = await packLink(workspace);
    if (data.length <= MOST_CHARACTERS) return { files: LINKED + data };
  }
  return undefined;
}

/** The user's partition as a link holds it, unless they have gone back to the best found. */
export function sharedPartition(): string | undefined {
  return editing.value ? edit.value.text : undefined;
}

/** Whether a link has room for the user's partition beside the network. */
export function partitionFits(source: Source): boolean {
  const own = sharedPartition();
  const data = "files" in source ? source.files.length : 0;
  return !own || data + own.length <= MOST_CHARACTERS;
}

export function shareLink({ choices }: ChosenData, source: Source, mode?: Mode): string {
  // A phone that scans the projector should not present too.
  const { mode: _, ...view } = extras.value;
  const shown = mode ? { ...view, mode } : view;
  const address = {
    choices: { ...choices, source },
    eta: eta.value,
    own: sharedPartition(),
    extras: shown,
  };
  return location.href.split("#")[0] + writeAddress(address);
}

/** Whether the address leads each computer to itself. */
export function isLocal(link: string): boolean {
  const { protocol, hostname } = new URL(link);
  return (
    protocol === "file:" || /^((.+\.)?localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1\])$/.test(hostname)
  );
}
