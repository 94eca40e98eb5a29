import { byFallingFlow } from "../../../network/ranking.ts";
import { PageFrame } from "../PageFrame.tsx";
import type { Listed } from "../panel-state.ts";
import { NodeTable } from "./NodeTable.tsx";

export function NodesPage({ listed }: { listed: Listed }) {
  const { model, loaded } = listed.scene;
  return (
    <PageFrame heading="All nodes" testId="nodes-page">
      <NodeTable
        key={loaded.dataset.ids}
        listed={listed}
        nodes={byFallingFlow(model.flow)}
        name="all nodes"
      />
    </PageFrame>
  );
}
