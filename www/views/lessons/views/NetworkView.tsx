import { SizeSlider } from "../../../controls/ModuleSize.tsx";
import { counted } from "../../../controls/wording.ts";
import { layout, partition, settled } from "../../../state/page.ts";
import type { ViewProps } from "../view-line.ts";
import { Picture } from "./Picture.tsx";

/** The picture alone, with the control for module size if the step names one. */
export function NetworkView({ scene, setting }: ViewProps) {
  const { graph } = scene;
  const showsModules = setting.options.modules !== "0";
  const found = showsModules ? partition.value : undefined;
  return (
    <div class="lesson-network" data-testid="lesson-network" data-done={settled.value}>
      <Picture
        scene={scene}
        showsModules={showsModules}
        arrangeBy={showsModules ? layout.value : "links"}
      />
      <footer>
        <p>
          {found && <b>{counted(found.moduleCount, "module")}, each in its own colour. </b>}
          {counted(graph.names.length, "node")}, {counted(graph.sources.length, "link")}.
        </p>
        {"markov-time" in setting.address && <SizeSlider scene={scene} />}
      </footer>
    </div>
  );
}
