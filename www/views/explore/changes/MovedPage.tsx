import { useComputed } from "@preact/signals";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { NumberBox } from "../../../controls/NumberBox.tsx";
import { counted, etaText } from "../../../controls/wording.ts";
import { listedMoves, type Moves } from "../../../export/listed-moves.ts";
import { changedNodes } from "../../../network/matching.ts";
import { byFallingFlow } from "../../../network/ranking.ts";
import { notify, reasonOf } from "../../../state/messages/notices.ts";
import { describeModules, eta, pinEta, pinnedEta, pinnedPartition } from "../../../state/page.ts";
import { RULES } from "../../../state/settings/rules.ts";
import { moduleColumn } from "../nodes/columns.ts";
import { NodeTable } from "../nodes/NodeTable.tsx";
import { PageFrame } from "../PageFrame.tsx";
import { type Listed, listedEta, page } from "../panel-state.ts";

/** Apart, since it alone follows every step of η. */
function PinButton() {
  const isPinned = useComputed(() => eta.value === pinnedEta.value).value;
  const pin = () => {
    pinEta(eta.peek());
    page.value = "moved";
  };
  return (
    <button type="button" class="link" aria-disabled={isPinned} onClick={pin}>
      Use the slider’s η
    </button>
  );
}

function Against({ listed }: { listed: Listed }) {
  const choice = (value: "moved" | "last-change", text: string) => (
    <label>
      <input
        type="radio"
        name="against"
        checked={page.value === value}
        onChange={() => {
          page.value = value;
        }}
      />{" "}
      {text}
    </label>
  );
  const pin = (value: number) => {
    pinEta(value);
    page.value = "moved";
  };
  return (
    <div class="filters against" role="radiogroup" aria-label="Compared with">
      {choice("moved", "Since η")}
      <NumberBox label="Pinned η" rule={RULES.eta} value={pinnedEta.value} onCommit={pin} />
      <PinButton />
      {listed.change && choice("last-change", "At the last change")}
    </div>
  );
}

function ExportButton({ from, to, nodes }: Moves) {
  useLayoutEffect(() => {
    listedMoves.value = { from, to, nodes };
    return () => {
      listedMoves.value = undefined;
    };
  });
  const exportList = async () => {
    try {
      await (await import("../../../export/menu.ts")).downloadMoved();
    } catch (error) {
      notify({ kind: "error", text: `The file could not be saved: ${reasonOf(error)}` });
    }
  };
  return (
    <button type="button" class="link" onClick={exportList}>
      Export CSV
    </button>
  );
}

function SearchNote({ explorer }: { explorer: Listed["scene"]["explorer"] }) {
  if (explorer.pathFinished.value) return null;
  return (
    <p class="aside">
      {explorer.paused.value || explorer.failure.value
        ? "The search has stopped before its end. This list uses the best modules found so far."
        : "The search is still running, so this list may change."}
    </p>
  );
}

/** The nodes that are in another module than at the pinned η, or than before the last change. */
export function MovedPage({ listed }: { listed: Listed }) {
  const { scene, partition } = listed;
  const last = page.value === "last-change" ? listed.change : undefined;
  const from = last?.before ?? {
    scene,
    eta: pinnedEta.value,
    partition: pinnedPartition.value ?? partition,
  };
  const to = { scene, eta: listedEta.value, partition };
  const nodes = useMemo(() => {
    const moved = new Set(
      changedNodes(from.partition.modules, partition.modules, scene.model.flow),
    );
    return byFallingFlow(scene.model.flow).filter((node) => moved.has(node));
  }, [from.partition, partition]);
  const earlier = useMemo(
    () => moduleColumn("earlier", "Was in", describeModules(scene, from.partition)),
    [from.partition, listed.modules],
  );
  // The slider may have gone on since the last change, whose sentence names the η at that time.
  const until = (last?.after ?? to).eta;
  const etas = `from η ${etaText(from.eta)} to ${etaText(until)}`;
  const span = last && from.eta === until ? "at the last change" : etas;
  return (
    <PageFrame heading={`${counted(nodes.length, "node")} moved ${span}`} testId="moved-page">
      <Against listed={listed} />
      <SearchNote explorer={scene.explorer} />
      {nodes.length === 0 ? (
        <p class="aside">Drag η. The nodes that move to another module will be listed here.</p>
      ) : (
        <NodeTable
          key={scene.loaded.dataset.ids}
          listed={listed}
          nodes={nodes}
          name="moved nodes"
          earlier={earlier}
          actions={(rows) => <ExportButton from={from} to={to} nodes={rows} />}
        />
      )}
    </PageFrame>
  );
}
