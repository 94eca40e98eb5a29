import type { ComponentChildren } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { ScaleReset } from "../../controls/ScaleReset.tsx";
import { counted } from "../../controls/wording.ts";
import { Legend } from "../../network/Legend.tsx";
import { shapes } from "../../state/appearance.ts";
import { isPlainScale } from "../../state/choices.ts";
import { SMALL_EXAMPLE } from "../../state/examples.ts";
import { chooseSource, type Scene } from "../../state/scene.ts";
import { dataTitle } from "../../state/titles.ts";
import { Codebooks } from "./Codebooks.tsx";
import type { Code } from "./codes.ts";
import { Lengths } from "./Lengths.tsx";
import { Message } from "./Message.tsx";
import { PlayControls } from "./PlayControls.tsx";
import { MOST_NODES, Player } from "./player.ts";
import { Remarks } from "./Remarks.tsx";
import { WalkNetwork } from "./WalkNetwork.tsx";
import "./walk.css";
import "./codes.css";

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
        be too long to read. The walk is shown on networks of up to {MOST_NODES}.
      </p>
      <button type="button" class="button primary" onClick={open}>
        Walk on a small network
      </button>
    </div>
  );
}

function Messages({ player, codes }: { player: Player; codes: readonly Code[] }) {
  const moment = player.moment.value;
  if (!moment) return <p class="messages quiet">Building the codebooks…</p>;
  return (
    <div class="messages">
      <div class="codes">
        {codes.map((code) => (
          <section key={code.id} class="code" aria-label={code.title}>
            <h2>{code.title}</h2>
            <Message code={code} moment={moment} />
            <Codebooks code={code} moment={moment} />
            <Lengths code={code} moment={moment} />
          </section>
        ))}
      </div>
      <Remarks codes={codes} moment={moment} />
    </div>
  );
}

interface Props {
  scene: Scene;
  player: Player;
  codes: readonly Code[];
  /** Controls to set above the network. */
  children?: ComponentChildren;
}

/** The paper's Figure 1 in motion: a walker, and its path written in each of `codes`. */
export function CodedWalk({ scene, player, codes, children }: Props) {
  const written = codes.flatMap((code) => code.writes);
  const knows = { modules: written.includes("node"), labels: written.includes("label") };
  return (
    <div class="coded-walk" style={{ "--codes": codes.length }}>
      <div class="choices">{children}</div>
      {scene.graph.names.length > MOST_NODES ? (
        <TooLarge scene={scene} />
      ) : !isPlainScale(scene.choices) ? (
        <div class="no-walk">
          <ScaleReset view="The walk" />
        </div>
      ) : (
        <>
          <section class="walk-network" aria-label="The walker">
            <div class="canvas">
              <WalkNetwork scene={scene} player={player} knows={knows} />
            </div>
            {knows.labels && <Legend attribute={shapes.value} />}
            <PlayControls player={player} codes={codes} />
          </section>
          <Messages player={player} codes={codes} />
        </>
      )}
    </div>
  );
}
