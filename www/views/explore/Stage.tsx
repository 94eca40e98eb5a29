import { DataPicker } from "../../controls/DataPicker.tsx";
import { counted } from "../../controls/wording.ts";
import { Legend } from "../../network/Legend.tsx";
import { isLarge } from "../../network/layout/layout.ts";
import { NetworkCanvas } from "../../network/NetworkCanvas.tsx";
import { shapes } from "../../state/appearance.ts";
import { editing, shown } from "../../state/own-partition/shown.ts";
import type { Scene } from "../../state/scene.ts";
import { litModule, select, selection } from "../../state/selection.ts";
import { EditButton } from "./editing/EditButton.tsx";
import { FileNotes } from "./Notes.tsx";
import { PartitionTable } from "./PartitionTable.tsx";

const EDITING_HINT = "Select a node, and move it to another module. Can you shorten the code?";

/** The network, with the choice of data above it and its legend below. */
export function Stage({ scene }: { scene: Scene }) {
  const { graph, model, loaded } = scene;
  const size = `${counted(graph.names.length, "node")}, ${counted(graph.sources.length, "link")}`;
  const hint = editing.value ? EDITING_HINT : loaded.example?.hint;
  return (
    <>
      <div class="toolbar">
        <DataPicker scene={scene}>
          <EditButton />
        </DataPicker>
        {hint && (
          <p class="hint" data-control="hint">
            {hint}
          </p>
        )}
        {!loaded.example && <FileNotes scene={scene} />}
      </div>
      <div class="canvas">
        <NetworkCanvas
          graph={graph}
          directed={model.directed}
          flow={model.flow}
          modules={shown.value?.partition.modules}
          colours={shown.value?.colours}
          attributes={model.attributes}
          shapes={shapes.value}
          litModule={litModule.value}
          selection={selection.value}
          onSelect={select}
          lasso={editing.value}
        />
      </div>
      <div class="key" data-control="legend">
        <Legend attribute={shapes.value} />
        <span class="quiet">
          <span class="of-nodes">
            Colour is module{shapes.value && `, shape is ${shapes.value.name}`}, size is flow.{" "}
            {size}.
          </span>
          {isLarge(graph) && (
            <span class="of-map">
              A disc is a module, sized by its nodes: zoom in to see them. {size}.
            </span>
          )}
        </span>
      </div>
      <PartitionTable />
    </>
  );
}
