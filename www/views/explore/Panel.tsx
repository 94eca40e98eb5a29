import { shapes } from "../../state/appearance.ts";
import { envelope, eta, partition, type Scene } from "../../state/scene.ts";
import { pointedModule } from "../../state/selection.ts";
import { Agreement } from "./Agreement.tsx";
import { Attributes } from "./Attributes.tsx";
import { Equation } from "./Equation.tsx";
import { GeneratorFields } from "./GeneratorFields.tsx";
import { ModuleList } from "./ModuleList.tsx";
import { Notes } from "./Notes.tsx";
import { Options } from "./Options.tsx";
import { summary } from "./summary.ts";
import "./panel.css";

function Sentence({ scene }: { scene: Scene }) {
  if (!envelope.value) return null;
  const finished = scene.explorer.pathFinished.value;
  return (
    <p class="sentence" data-testid="sentence" data-control="sentence">
      {summary({ ...scene, envelope: envelope.value, eta: eta.value, finished })}
    </p>
  );
}

function Result({ scene }: { scene: Scene }) {
  const shown = partition.value;
  if (!shown) {
    return (
      <label class="quiet">
        Searching for modules <progress value={scene.explorer.searchProgress.value} />
      </label>
    );
  }
  return (
    <>
      <Equation scene={scene} partition={shown} />
      <Sentence scene={scene} />
      <Agreement scene={scene} partition={shown} />
      <ModuleList scene={scene} partition={shown} attribute={shapes.value} lit={pointedModule} />
    </>
  );
}

/** The numbers beside the network, and below them the controls that fold away. */
export function Panel({ scene }: { scene: Scene }) {
  return (
    <aside class="panel" aria-label="The partition and its settings" data-control="panel">
      <div class="result">
        <Result scene={scene} />
      </div>
      <div class="folds" data-control="options">
        <GeneratorFields scene={scene} />
        <Attributes scene={scene} />
        <Options scene={scene} />
        <Notes scene={scene} />
      </div>
    </aside>
  );
}
