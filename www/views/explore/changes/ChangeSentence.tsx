import { useMemo } from "preact/hooks";
import { etaText } from "../../../controls/wording.ts";
import { describeModules } from "../../../state/page.ts";
import type { Change } from "../../../state/picture/last-change.ts";
import { type Listed, showPage } from "../panel-state.ts";
import { changeSentence } from "./change-sentence.ts";

/** What the user did: crossed one breakpoint, jumped over several, or changed a setting. */
function occasion({ before, after }: Change): string {
  const [was, now] = [before.scene.choices, after.scene.choices];
  if (before.own) return "Back at the best partition found";
  if (was.markovTime !== now.markovTime) return `At module size ${now.markovTime ?? 1}`;
  if (before.scene.explorer !== after.scene.explorer) return "With the new settings";
  const segments = after.scene.explorer.envelope.peek()?.segments ?? [];
  const [from, to] = [before, after].map(({ partition }) =>
    segments.findIndex((segment) => segment.partition === partition),
  );
  if (Math.min(from, to) < 0 || Math.abs(from - to) > 1) {
    return `From η ${etaText(before.eta)} to ${etaText(after.eta)}`;
  }
  const breakpoint = segments[Math.max(from, to)].etaFrom;
  return `${to > from ? "Above" : "Below"} η ${etaText(Number(breakpoint.toPrecision(3)))}`;
}

/** The last change in words, with the way to the list of its nodes. */
export function ChangeSentence({ listed, change }: { listed: Listed; change: Change }) {
  const { scene, modules } = listed;
  const { partition } = change.before;
  const text = useMemo(
    () => changeSentence(describeModules(scene, partition), modules, scene.graph.names),
    [partition, modules],
  );
  const nested = partition.parents.join() !== modules.partition.parents.join();
  const stays = partition.states
    ? "nodes change module in some layers, but each keeps its main module, where it has most of its visits"
    : "no node moves";
  return (
    <>
      <span class="quiet">{occasion(change)}, </span>
      {text ?? (nested ? "the modules stay the same but are grouped differently" : stays)}.{" "}
      {text && (
        <button type="button" class="link" onClick={() => showPage("last-change")}>
          Who moved?
        </button>
      )}
    </>
  );
}
