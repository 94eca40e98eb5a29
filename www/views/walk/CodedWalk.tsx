import type { ComponentChildren } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { NeedsOneNetwork } from "../../controls/NeedsOneNetwork.tsx";
import { ScaleReset } from "../../controls/ScaleReset.tsx";
import { counted } from "../../controls/wording.ts";
import { Legend } from "../../network/Legend.tsx";
import { chooseSource } from "../../state/data/choose-source.ts";
import { dataTitle } from "../../state/data/titles.ts";
import { SMALL_EXAMPLE } from "../../state/examples.ts";
import { choose, shapes } from "../../state/page.ts";
import type { Scene } from "../../state/scene/scene-types.ts";
import { takenAs } from "../../state/settings/attribute-choices.ts";
import { DEFAULT_BINS } from "../../state/settings/choices.ts";
import { isPlainScale } from "../../state/settings/lists.ts";
import { CodePanel } from "./CodePanel.tsx";
import { type Code, knownTo } from "./codes.ts";
import { useWalkExports } from "./export/entries.ts";
import { PlayControls } from "./PlayControls.tsx";
import { type Part, USUAL_PARTS } from "./parts.ts";
import { MOST_NODES, Player } from "./player.ts";
import { WalkNetwork } from "./WalkNetwork.tsx";
import "./walk.css";

/** A player that runs for as long as the component lives. */
export function usePlayer(): Player {
  const player = useMemo(() => new Player(), []);
  useEffect(() => player.run(), [player]);
  return player;
}

function TooLarge({ scene }: { scene: Scene }) {
  const open = () => chooseSource({ example: SMALL_EXAMPLE, parameters: {} });
  return (
    <div class="no-walk">
      <p>
        {dataTitle(scene)} has {counted(scene.graph.names.length, "node")}, and its codebooks would
        be too long to read. The walk is shown only on networks of up to {MOST_NODES} nodes.
      </p>
      <button type="button" class="button primary" onClick={open}>
        Walk on a small network
      </button>
    </div>
  );
}

function NoNumbers({ scene: { choices, model }, name }: { scene: Scene; name: string }) {
  const canBin = model.binnable.includes(name);
  const use = () => choose(takenAs(choices, name, canBin ? "bins" : "categories"));
  return (
    <div class="no-walk">
      <p role="status">
        The message needs one word for each label. But “{name}” is taken as numbers, and a number
        can have any value. To see the walk, turn the numbers into labels.
      </p>
      <button type="button" class="button" onClick={use}>
        {canBin ? `Use ${DEFAULT_BINS} bins` : "Make each number a label"}
      </button>
    </div>
  );
}

interface Props {
  scene: Scene;
  player: Player;
  codes: readonly Code[];
  /** The code whose codebooks show at first. Left out: the last. */
  first?: Code;
  parts?: readonly Part[];
  /** The nodes, by name, whose links are lit and have their weights written. */
  weighed?: readonly string[];
  /** Controls to set above the network. */
  children?: ComponentChildren;
}

/** The paper's Figure 1 in motion: a walker, and its path written in each of `codes`. */
export function CodedWalk(props: Props) {
  const { scene, player, codes, first = codes[codes.length - 1], parts = USUAL_PARTS } = props;
  useWalkExports(player, codes);
  const knows = knownTo(codes);
  return (
    <div class="coded-walk" data-codes={codes.length}>
      <div class="choices">{props.children}</div>
      {scene.model.states ? (
        <div class="no-walk">
          <NeedsOneNetwork view="The walk" />
        </div>
      ) : scene.graph.names.length > MOST_NODES ? (
        <TooLarge scene={scene} />
      ) : !isPlainScale(scene.choices) ? (
        <div class="no-walk">
          <ScaleReset view="The walk" />
        </div>
      ) : knows.labels && scene.model.numbers.length > 0 ? (
        <NoNumbers scene={scene} name={scene.model.numbers[0].name} />
      ) : (
        <>
          <section class="walk-network" aria-label="The walker">
            <div class="canvas">
              <WalkNetwork scene={scene} player={player} knows={knows} weighed={props.weighed} />
            </div>
            {knows.labels && <Legend attribute={shapes.value} />}
            <PlayControls player={player} codes={codes} />
          </section>
          {parts.length > 0 && (
            <CodePanel player={player} codes={codes} first={first} parts={parts} />
          )}
        </>
      )}
    </div>
  );
}
