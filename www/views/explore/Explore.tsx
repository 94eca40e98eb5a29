import { useSignal } from "@preact/signals";
import { DataPicker } from "../../controls/DataPicker.tsx";
import { EtaSlider } from "../../controls/EtaSlider.tsx";
import { counted } from "../../controls/wording.ts";
import { Legend } from "../../network/Legend.tsx";
import { isLarge } from "../../network/layout/layout.ts";
import { NetworkCanvas } from "../../network/NetworkCanvas.tsx";
import { colours, shapes } from "../../state/appearance.ts";
import { partition, type Scene, scene } from "../../state/scene.ts";
import { draft, editing, select, selection } from "./editing/draft.ts";
import { EditButton, Editor } from "./editing/Editor.tsx";
import { FileNotes } from "./Notes.tsx";
import { Panel } from "./Panel.tsx";
import { PartitionTable } from "./PartitionTable.tsx";
import "./explore.css";

const EDITING_HINT = "Select a node, and move it to another module. Can you shorten the code?";

function Stage({ scene, litModule }: { scene: Scene; litModule: number }) {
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
          modules={(draft.value?.partition ?? partition.value)?.modules}
          colours={draft.value?.colours ?? colours.value}
          attributes={model.attributes}
          shapes={shapes.value}
          litModule={litModule}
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

export function Explore() {
  const litModule = useSignal(0);
  return (
    <div class="explore">
      <section class="stage" aria-label="The network">
        {scene.value && <Stage scene={scene.value} litModule={litModule.value} />}
      </section>
      {scene.value && <Editor scene={scene.value} />}
      <EtaSlider />
      {scene.value && !editing.value && <Panel scene={scene.value} litModule={litModule} />}
    </div>
  );
}
