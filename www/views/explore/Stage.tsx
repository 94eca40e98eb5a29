import { computed } from "@preact/signals";
import { DataPicker } from "../../controls/DataPicker.tsx";
import { MissingNote } from "../../controls/MissingNote.tsx";
import { NetworkCanvas } from "../../network/NetworkCanvas.tsx";
import { DEFAULT_EXAMPLE, EXAMPLES } from "../../state/examples.ts";
import {
  changedInColour,
  colourBy,
  colourSteps,
  drawsEveryNode,
  editing,
  layout,
  litModule,
  mapNames,
  markedNodes,
  mode,
  multilevel,
  namesOnPicture,
  openModule,
  pickedLabel,
  regroup,
  select,
  selection,
  setColourBy,
  setLayout,
  setMap,
  shapeGuesses,
  shapes,
  shown,
  shownPartition,
  showsGuesses,
} from "../../state/page.ts";
import { comparedWith } from "../../state/picture/compared-with.ts";
import type { Scene } from "../../state/scene/scene-types.ts";
import { EditMenu } from "./EditMenu.tsx";
import { FileNotes } from "./FileNotes.tsx";
import { linkPainter } from "./homophily/homophily-state.ts";
import { Key } from "./Key.tsx";
import { onDemand } from "./on-demand.tsx";
import { PartitionTable } from "./PartitionTable.tsx";

const Beside = onDemand(
  "The comparison",
  async () => (await import("./answers/Beside.tsx")).Beside,
);

const PresentedParameters = onDemand(
  "The parameters",
  async () => (await import("./settings/PresentedParameters.tsx")).PresentedParameters,
);

const LayersCanvas = onDemand(
  "The picture of layers",
  async () => (await import("./layers/index.ts")).LayersCanvas,
);

const EDITING_HINT = "Drag a node into another module. Can you make the code length L shorter?";

const shownColours = computed(() => shown.value?.colours);

const dropInto = async (node: number, module: number) =>
  (await import("./editing/moves.ts")).moveDragged(node, module);

const CHOICES = { onLayout: setLayout, onColourBy: setColourBy, onMap: setMap, onRegroup: regroup };

/** Apart from the stage, so that a drag of η renders nothing else of it. */
function Network({ scene: { graph, model } }: { scene: Scene }) {
  const Canvas = model.states ? LayersCanvas : NetworkCanvas;
  const paintLinks = linkPainter.value;
  return (
    <Canvas
      graph={graph}
      directed={model.directed}
      flow={model.flow}
      modules={shownPartition.value?.modules}
      parents={shownPartition.value?.parents}
      colours={shownColours.value}
      moduleNames={mapNames.value}
      givenNames={namesOnPicture.value}
      attributes={model.attributes}
      shapes={shapes.value}
      guesses={shapeGuesses.value}
      showsGuesses={showsGuesses.value}
      arrangeBy={layout.value}
      colourBy={colourBy.value}
      drawsEveryNode={drawsEveryNode.value}
      choices={CHOICES}
      changed={changedInColour.value}
      colourSteps={colourSteps.value}
      moved={markedNodes.value}
      litModule={litModule.value}
      litLabel={pickedLabel.value}
      selection={selection.value}
      onSelect={select}
      onOpenModule={editing.value ? undefined : openModule}
      overlay={paintLinks && ((context, view) => paintLinks(context, view, graph, shapes.value))}
      lasso={editing.value}
      onDrop={editing.value && !multilevel.value ? dropInto : undefined}
    />
  );
}

/** The network, with the choice of data above it and its legend below. */
export function Stage({ scene }: { scene: Scene }) {
  const { loaded } = scene;
  const hint = editing.value ? EDITING_HINT : loaded.example?.hint;
  const isFirstScreen =
    loaded.example === EXAMPLES.get(DEFAULT_EXAMPLE) && !editing.value && !mode.value;
  return (
    <>
      <div class="toolbar">
        <DataPicker scene={scene}>
          <EditMenu scene={scene} />
        </DataPicker>
        {mode.value === "present" && loaded.parameters && <PresentedParameters scene={scene} />}
        {hint && (
          <p class="hint" data-control="hint">
            {hint} {isFirstScreen && <a href="#tab=lessons&lesson=community">First lesson</a>}
          </p>
        )}
        <MissingNote attributes={scene.model.attributes} />
        {!loaded.example && <FileNotes scene={scene} />}
      </div>
      <div class="canvas">
        {comparedWith.value ? <Beside scene={scene} /> : <Network scene={scene} />}
      </div>
      <Key scene={scene} isFirstScreen={isFirstScreen} />
      <PartitionTable />
    </>
  );
}
