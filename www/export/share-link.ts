// The address that shows the present view to someone else.
import { withReader } from "../engine/reader-jobs.ts";
import { writeAddress } from "../state/address.ts";
import { LINKED, type Source } from "../state/choices.ts";
import type { Mode } from "../state/display-address.ts";
import { extras } from "../state/history.ts";
import { packLink } from "../state/saved/link.ts";
import { eta, type Scene } from "../state/scene.ts";

/** Every current browser takes an address this long. */
const MOST_CHARACTERS = 32_000;
/** Past this many numbers even the most regular network is not worth packing to find out. */
const MOST_NUMBERS = 500_000;

/** A source that works in any browser, or undefined if the network is too large for a link. */
export async function portableSource(
  scene: Scene,
  signal: AbortSignal,
): Promise<Source | undefined> {
  const { source } = scene.choices;
  if (!("files" in source) || source.files.startsWith(LINKED)) return source;
  const { title, dataset } = scene.loaded;
  const links = dataset.networks.reduce((sum, { sources }) => sum + sources.length, 0);
  if (2 * links + dataset.ids.length * (1 + dataset.attributes.length) > MOST_NUMBERS)
    return undefined;
  const workspace = await withReader((reader) => reader.writeWorkspace({ title, dataset }), signal);
  const data = await packLink(workspace);
  return data.length <= MOST_CHARACTERS ? { files: LINKED + data } : undefined;
}

export function shareLink({ choices }: Scene, source: Source, mode?: Mode): string {
  // A phone that scans the projector should not present too.
  const { mode: _, ...view } = extras.value;
  const shown = mode ? { ...view, mode } : view;
  const address = { choices: { ...choices, source }, eta: eta.value, extras: shown };
  return location.href.split("#")[0] + writeAddress(address);
}

/** Whether the address leads each computer to itself. */
export function isLocal(link: string): boolean {
  const { protocol, hostname } = new URL(link);
  return (
    protocol === "file:" || /^((.+\.)?localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1\])$/.test(hostname)
  );
}
