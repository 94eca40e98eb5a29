import { useLayoutEffect, useMemo } from "preact/hooks";
import { captionOf } from "../../../controls/DataPicker.tsx";
import { Select } from "../../../controls/Select.tsx";
import type { Labelling } from "../../../network/types.ts";
import { choose, shapes } from "../../../state/page.ts";
import type { Scene } from "../../../state/scene/scene-types.ts";
import { PageFrame } from "../PageFrame.tsx";
import type { Listed } from "../panel-state.ts";
import { chooseHomophily, homophilyChoice, linkPainter, NO_LINKS } from "./homophily-state.ts";
import { knownLabels, litLinks, MOST_PAINTED, painterOf } from "./lit-links.ts";
import { Mixing } from "./Mixing.tsx";

const OF_LABELS =
  "Assortativity is 1 if every link joins two nodes with the same label. It is 0 if such links are " +
  "as common as when nodes are linked at random (by chance), and negative if they are rarer. " +
  "Assortativity compares the labels with the links, and AMI compares them with the modules. " +
  "So one can be high while the other is low.";
const OF_NUMBERS =
  "The correlation compares the numbers at the two ends of each link. It is 1 if they are always " +
  "equal, 0 if they do not rise or fall together, and negative if high numbers link to low ones.";

/** What the counts leave out, where this network has it. */
function caveats({ model, graph }: Scene, attribute: Labelling, choice: string): string {
  const lit = litLinks(graph, attribute, choice, knownLabels(attribute)).length;
  return [
    model.directed && "The directions of links are ignored.",
    graph.weights.some((weight) => weight !== graph.weights[0]) && "Weights are ignored.",
    graph.sources.some((node, link) => node === graph.targets[link]) &&
      "A link from a node to itself counts as half a link.",
    attribute.unknown !== undefined && `Nodes whose ${attribute.name} is unknown are left out.`,
    lit > MOST_PAINTED &&
      `Only ${MOST_PAINTED.toLocaleString("en")} of the chosen links are highlighted.`,
  ]
    .filter(Boolean)
    .join(" ");
}

function Evidence({ listed, attribute }: { listed: Listed; attribute: Labelling }) {
  const { scene, partition } = listed;
  const choice = homophilyChoice.value ?? NO_LINKS;
  useLayoutEffect(() => {
    linkPainter.value = choice === NO_LINKS ? undefined : painterOf(choice, attribute);
    return () => {
      linkPainter.value = undefined;
    };
  }, [choice, attribute]);
  const notes = useMemo(() => caveats(scene, attribute, choice), [scene, attribute, choice]);
  return (
    <>
      <Mixing {...{ scene, attribute, partition, choice }} onChoose={chooseHomophily} />
      <p class="aside">
        {attribute.numbers ? OF_NUMBERS : OF_LABELS} {notes}
      </p>
    </>
  );
}

export function HomophilyPage({ listed }: { listed: Listed }) {
  const { scene } = listed;
  const { attributes } = scene.model;
  // The panel follows a new scene a moment after the shapes do.
  const attribute = attributes.find(({ name }) => name === shapes.value?.name);
  return (
    <PageFrame heading="Homophily: do links join similar nodes?" testId="homophily-page">
      {attribute && attributes.length > 1 && (
        <Select
          label="Homophily in"
          value={attribute.name}
          options={attributes.map(({ name }) => [name, captionOf(scene, name)])}
          onPick={(name) => choose({ shapes: name })}
        />
      )}
      {attribute ? <Evidence listed={listed} attribute={attribute} /> : <p>Pick an attribute.</p>}
    </PageFrame>
  );
}
