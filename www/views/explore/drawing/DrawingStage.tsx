import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { DataPicker } from "../../../controls/DataPicker.tsx";
import { counted } from "../../../controls/wording.ts";
import { type DrawnNetwork, hasOneWay } from "../../../state/drawing/drawn-network.ts";
import { rereadings } from "../../../state/drawing/kept.ts";
import { refusalOf } from "../../../state/drawing/start.ts";
import { drawn, newestChoices, openVersions, versions } from "../../../state/drawing/versions.ts";
import { notify, reasonOf } from "../../../state/messages/notices.ts";
import { amendExtra, requested, setExtra, unlinked } from "../../../state/page.ts";
import type { ChosenData } from "../../../state/scene/scene-types.ts";
import { PartitionTable } from "../PartitionTable.tsx";
import { DrawingCanvas } from "./DrawingCanvas.tsx";
import { SelectedItem } from "./SelectedItem.tsx";
import { Toolbar } from "./Toolbar.tsx";
import { cursor, links, pendingLink, selected, selectItem, type Tool, tool } from "./tool-state.ts";
import "./drawing.css";

const HINTS: Record<Tool, string> = {
  Add: "Click to add a node. Drag between nodes to link them. Click a node or link to change it.",
  Move: "Drag a node to move it.",
  Paint: "Choose a label, then click nodes or drag across them.",
  Erase: "Click a node or a link to remove it.",
};

/** Whether the data on screen is ready to draw on. */
function useOpened(data: ChosenData): boolean {
  const key = JSON.stringify(data.choices.source);
  const [opened, setOpened] = useState(false);
  const refusal = refusalOf(data);
  // A link asks for the tools before its own network has replaced the one on screen.
  const isLeaving = refusal !== undefined && requested.value !== undefined;
  useEffect(() => {
    if (isLeaving) return;
    const life = new AbortController();
    const refuse = (reason: unknown) => {
      if (life.signal.aborted) return;
      notify({ kind: "error", text: reasonOf(reason) });
      amendExtra("draw", undefined);
    };
    if (!refusal) openVersions(data, life.signal).then(() => setOpened(true), refuse);
    // Whoever turns from a drawing to a large network wants to see it, and has done nothing wrong.
    else if (opened) amendExtra("draw", undefined);
    else refuse(refusal);
    return () => life.abort();
  }, [key, isLeaving, rereadings.value]);
  return opened;
}

function Status({ of }: { of: DrawnNetwork }) {
  const [item, flow] = [selected.value, hasOneWay(links.value) && newestChoices.value?.flow];
  return (
    <>
      {item === undefined ? (
        <p data-control="hint">{HINTS[tool.value]}</p>
      ) : (
        <SelectedItem drawn={of} item={item} />
      )}
      <p class="quiet" role="status" data-testid="drawn">
        {counted(of.nodes.length, "node")}, {counted(links.value.length, "link")}
        {flow && `, ${flow} flow`}
        {flow === "undirected" && ", which ignores the arrows"}
      </p>
    </>
  );
}

/** Explore's stage with the drawing tools. Its rows keep their heights, or the nodes would shift. */
export function DrawingStage({ data }: { data: ChosenData }) {
  const now = useOpened(data) ? drawn.value : undefined;
  const first = versions.value?.first;
  useLayoutEffect(() => {
    selectItem(undefined);
    cursor.value = pendingLink.value = undefined;
    tool.value = "Add";
  }, [first]);
  // Without a link the tools show whatever the address says, and the first link must not end them.
  useEffect(() => {
    if (!unlinked.value) return;
    amendExtra("draw", "1");
    amendExtra("edit", undefined);
  }, [unlinked.value]);
  return (
    <>
      <div class="toolbar">
        <DataPicker scene={data}>
          <button
            type="button"
            class="button primary edit-button"
            disabled={unlinked.value !== undefined}
            onClick={() => setExtra("draw", undefined)}
          >
            Done
          </button>
        </DataPicker>
        {now && <Toolbar drawn={now} />}
      </div>
      <div class="canvas drawing" data-tool={tool.value}>
        {now ? (
          <DrawingCanvas key={first} drawn={now} />
        ) : (
          <p class="network-progress">Placing the nodes…</p>
        )}
      </div>
      <div class="drawing-status">{now && <Status of={now} />}</div>
      {!unlinked.value && <PartitionTable />}
      {unlinked.value && (
        <p class="no-modules quiet" data-control="panel">
          Draw a link. The modules and their code length will then appear here.
        </p>
      )}
    </>
  );
}
