import { counted } from "../../../controls/wording.ts";
import type { Partition } from "../../../engine/records.ts";
import type { Entry } from "../../../export/menu.ts";
import { useViewPicture } from "../../../export/view-picture.ts";
import { NetworkCanvas } from "../../../network/NetworkCanvas.tsx";
import type { ModuleColours } from "../../../network/types.ts";
import {
  colours,
  drawsEveryNode,
  partition,
  pickedLabel,
  select,
  selection,
  shapes,
} from "../../../state/page.ts";
import { isFile } from "../../../state/picture/compared-file.ts";
import type { Scene } from "../../../state/scene/scene-types.ts";
import { differing, matchedColours } from "./colours.ts";
import { answer, otherPartition } from "./other-answer.ts";
import "./answers.css";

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
        drawsEveryNode={drawsEveryNode.value}
        colourBy={differing.value ? "change" : "module"}
        changed={differing.value}
        selection={selection.value}
        onSelect={select}
      />
    </figure>
  );
}

const PICTURE = {
  purpose: "Both partitions side by side, each with its caption and legend.",
  entries: (["svg", "png"] as const).map(
    (kind): Entry => ({
      label: kind.toUpperCase(),
      ending: `-compared-eta-{eta}.${kind}`,
      make: async (now, wishes) => (await import("./picture.ts")).besidePicture(now, kind, wishes),
    }),
  ),
};

/** The best found and another partition, with the nodes in the same places. */
export function Beside({ scene }: { scene: Scene }) {
  const name = answer.value[1];
  useViewPicture(PICTURE, []);
  return (
    <div class="beside">
      <Side scene={scene} title="Etascope:" of={partition.value} colours={colours.value} />
      <Side
        scene={scene}
        title={`${isFile(answer.value[0]) ? name : name.replace(/^[a-z]/, (first) => first.toUpperCase())}:`}
        of={otherPartition.value}
        colours={matchedColours.value}
      />
      <p class="quiet">
        {differing.value
          ? "The two partitions put the orange nodes in different modules."
          : "A module has the same colour in both pictures if most of its nodes are the same."}
      </p>
    </div>
  );
}
