import { useSignal } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import { DataPicker } from "../../controls/DataPicker.tsx";
import { EtaSlider } from "../../controls/EtaSlider.tsx";
import { useLoaded } from "../../controls/use-loaded.ts";
import { counted } from "../../controls/wording.ts";
import { Legend } from "../../network/Legend.tsx";
import { isLarge } from "../../network/layout/layout.ts";
import { NetworkCanvas } from "../../network/NetworkCanvas.tsx";
import { shapes } from "../../state/appearance.ts";
import { editing, editorOpen, shown } from "../../state/own-partition/shown.ts";
import { type Scene, scene } from "../../state/scene.ts";
import { EditButton } from "./editing/EditButton.tsx";
import { select, selection } from "./editing/selection.ts";
import { FileNotes } from "./Notes.tsx";
import { Panel } from "./Panel.tsx";
import { PartitionTable } from "./PartitionTable.tsx";
import "./editing/editor.css";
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
          modules={shown.value?.partition.modules}
          colours={shown.value?.colours}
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

const loadEditor = async () => (await import("./editing/Editor.tsx")).Editor;

function LoadedEditor({ scene }: { scene: Scene }) {
  const Editor = useLoaded("The editor", loadEditor);
  return Editor ? <Editor scene={scene} /> : null;
}

export function Explore() {
  const litModule = useSignal(0);
  useLayoutEffect(() => {
    editorOpen.value = true;
    return () => {
      editorOpen.value = false;
    };
  }, []);
  const needsEditor = editing.value || selection.value.length > 0;
  return (
    <div class="explore">
      <section class="stage" aria-label="The network">
        {scene.value && <Stage scene={scene.value} litModule={litModule.value} />}
      </section>
      {scene.value && needsEditor && <LoadedEditor scene={scene.value} />}
      <EtaSlider />
      {scene.value && !editing.value && <Panel scene={scene.value} litModule={litModule} />}
    </div>
  );
}
