import { type Column, drawAlluvial } from "../../charts/alluvial.tsx";
import { Figure } from "../../charts/Figure.tsx";
import { Panel } from "../../charts/Panel.tsx";
import { differsAtInfinity, etaOf, spanText } from "../../charts/steps.ts";
import { counted, etaText, fixed } from "../../controls/wording.ts";
import { moduleColour } from "../../network/palette.ts";
import { coloursOf } from "../../state/picture/path-colours.ts";
import type { Scene } from "../../state/scene/scene-types.ts";
import { openInExplore, type Subject } from "./compared-attributes.ts";
import type { Found } from "./comparison.ts";
import { subjectText, type View } from "./view.ts";

const HEIGHT = 460;

function draw(scene: Scene, subject: Subject, { profile, envelope }: Found, width: number) {
  const noun = scene.model.states ? "state" : "node";
  const columns = profile.alluvial.columns.map((at): Column => {
    const step = profile.steps[at];
    const colours = coloursOf(scene, envelope, envelope.segments[at].partition);
    return {
      name: etaText(etaOf(step)),
      moduleCount: step.modules,
      colour: (module) => moduleColour(colours, module),
      lines: ({ module, nodes, flow }) => [
        `${module ? `Module ${module}` : "The smallest modules"}, ${spanText(step)}`,
        `${counted(nodes, noun)}, ${fixed(100 * flow, 1)}% of the flow`,
      ],
      open: () => openInExplore(subject, etaOf(step)),
    };
  });
  const axis = "Weight of the labels, η (not to scale)";
  return drawAlluvial(width, { streams: profile.alluvial.streams, columns, height: HEIGHT, axis });
}

function findingOf({ profile: { steps, alluvial }, envelope }: Found): string {
  const differs = differsAtInfinity(envelope);
  if (steps.length === 1 && !differs)
    return "At η 0, each module already has only one label, so η changes nothing.";
  const sentences = [
    alluvial.columns.length < steps.length &&
      `The chart shows ${alluvial.columns.length} of the ${steps.length} partitions found. They are chosen to cover the whole range of label mixing.`,
    alluvial.streams.some(({ from, to }) => !from || !to) &&
      "The modules with the least flow share the light grey block at the bottom.",
    differs &&
      "At η ∞ the partition is different from the last column. There, even a node that the walker never visits must have the same label as its module.",
  ];
  return sentences.filter(Boolean).join(" ");
}

export function Alluvial({ view, subject }: { view: View; subject: Subject }) {
  const { scene, plan, comparison } = view;
  const found = comparison.path(plan.network, subject);
  const { columns = [], streams = [] } = found?.profile.alluvial ?? {};
  const eta = (column: number) => found?.profile.steps[columns[column]].eta_from;
  const rows = () =>
    streams.map((stream) => {
      const etas = { left_eta: eta(stream.column), right_eta: eta(stream.column + 1) };
      return { network: plan.network, attribute: subject.name, ...etas, ...stream };
    });
  return (
    <Figure
      name="alluvial"
      title={`How modules split and merge: ${subject.caption}`}
      subject={subjectText(view)}
      reading="Each column is a partition, and each block is a module. The height of a block is the module’s flow, and its colour is the same as in the network. The bands show where the nodes go from one η to the next."
      finding={found && findingOf(found)}
      empty={streams.length === 0}
      rows={rows}
    >
      {found && streams.length > 0 && (
        <Panel label="Modules along η" draw={(width) => draw(scene, subject, found, width)} />
      )}
    </Figure>
  );
}
