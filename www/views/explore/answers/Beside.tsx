import { computed } from "@preact/signals";
import { counted } from "../../../controls/wording.ts";
import type { Partition } from "../../../engine/records.ts";
import { colourModules } from "../../../network/colouring.ts";
import { changedNodes } from "../../../network/matching.ts";
import { NetworkCanvas } from "../../../network/NetworkCanvas.tsx";
import type { ModuleColours } from "../../../network/types.ts";
import { colours, shapes } from "../../../state/appearance.ts";
import { pickedLabel } from "../../../state/picture.ts";
import { partition, type Scene, scene } from "../../../state/scene.ts";
import { select, selection } from "../../../state/selection.ts";
import { answer, otherPartition, picksOut } from "./other-answer.ts";
import "./answers.css";

const matchedColours = computed(() => {
  const [now, best, other] = [scene.value, partition.value, otherPartition.value];
  if (!now || !best || !other || !colours.value) return undefined;
  return colourModules(now.graph, now.model.flow, other.modules, {
    modules: best.modules,
    colours: colours.value,
  });
});

const differing = computed(() => {
  const [best, other] = [partition.value, otherPartition.value];
  return picksOut.value && best && other
    ? changedNodes(other.modules, best.modules, scene.value?.model.flow)
    : undefined;
});

interface SideProps {
  scene: Scene;
  title: string;
  of?: Partition;
  colours?: ModuleColours;
}

function Side({ scene: { graph, model }, title, of, colours }: SideProps) {
  return (
    <figure data-testid="answer" data-modules={of?.moduleCount}>
      <figcaption>
        <b>{title}</b> {of && counted(of.moduleCount, "module")}
      </figcaption>
      <NetworkCanvas
        bare
        graph={graph}
        directed={model.directed}
        flow={model.flow}
        modules={of?.modules}
        colours={colours}
        attributes={model.attributes}
        shapes={shapes.value}
        litLabel={pickedLabel.value}
        colourBy={differing.value ? "change" : "module"}
        changed={differing.value}
        selection={selection.value}
        onSelect={select}
      />
    </figure>
  );
}

/** The best found and another partition, with the nodes in the same places. */
export function Beside({ scene }: { scene: Scene }) {
  const name = answer.value[1];
  return (
    <div class="beside">
      <Side scene={scene} title="Best found:" of={partition.value} colours={colours.value} />
      <Side
        scene={scene}
        title={`${answer.value[0] === "file" ? name : name.replace(/^[a-z]/, (first) => first.toUpperCase())}:`}
        of={otherPartition.value}
        colours={matchedColours.value}
      />
      <p class="quiet">
        {differing.value
          ? "Orange nodes are those on which the two differ."
          : "Modules that share most nodes have one colour."}
      </p>
    </div>
  );
}
