import { useLayoutEffect } from "preact/hooks";
import { EtaSlider } from "../../controls/EtaSlider.tsx";
import { ModuleSize } from "../../controls/ModuleSize.tsx";
import { PlayButton } from "../../controls/PlayButton.tsx";
import { editing, editorOpen } from "../../state/own-partition/shown.ts";
import { scene } from "../../state/scene.ts";
import { selection } from "../../state/selection.ts";
import { onDemand } from "./on-demand.tsx";
import { Panel } from "./Panel.tsx";
import { Stage } from "./Stage.tsx";
import "./explore.css";

const Editor = onDemand("The editor", async () => (await import("./editing/Editor.tsx")).Editor);

export function Explore() {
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
        {scene.value && <Stage scene={scene.value} />}
      </section>
      {scene.value && needsEditor && <Editor scene={scene.value} />}
      <EtaSlider>
        <PlayButton />
        <ModuleSize />
      </EtaSlider>
      {scene.value && !editing.value && <Panel scene={scene.value} />}
    </div>
  );
}
