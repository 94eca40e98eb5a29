import { useMemo } from "preact/hooks";
import { Select } from "../../../controls/Select.tsx";
import { roundedText } from "../../../network/labelText.ts";
import { choose, requested } from "../../../state/page.ts";
import { guessedIn } from "../../../state/picture/guesses.ts";
import type { Scene } from "../../../state/scene/scene-types.ts";
import { DEFAULT_HIDE_SEED } from "../../../state/settings/choices.ts";
import { NodeTable } from "../nodes/NodeTable.tsx";
import { PageFrame } from "../PageFrame.tsx";
import type { Listed } from "../panel-state.ts";
import { HiddenChart } from "./HiddenChart.tsx";
import { HiddenScores } from "./HiddenScores.tsx";
import { unknownNodes } from "./unknown-nodes.ts";
import "./guesses.css";

const SHARES = [0, 0.1, 0.2, 0.3, 0.5, 0.7, 0.9];

function HideControls({ scene }: { scene: Scene }) {
  const { hide = 0, hide_seed: seed = DEFAULT_HIDE_SEED } = requested.value ?? scene.choices;
  const shares = [...new Set([...SHARES, hide])].sort((a, b) => a - b);
  return (
    <div class="hide-controls">
      <span>
        Hide{" "}
        <Select
          label="Share of the labels to hide"
          value={String(hide)}
          options={shares.map((each) => [
            String(each),
            each ? `${roundedText(100 * each)}%` : "none",
          ])}
          onPick={(text) => choose({ hide: Number(text) })}
        />{" "}
        of “{scene.choices.attributes[0].name}”
      </span>
      {hide > 0 && (
        <button type="button" class="link" onClick={() => choose({ hide_seed: seed + 1 })}>
          Hide other nodes
        </button>
      )}
    </div>
  );
}

function Content({ listed }: { listed: Listed }) {
  const { scene } = listed;
  const nodes = useMemo(
    () => Uint32Array.from(new Set(guessedIn(scene).flatMap((each) => [...unknownNodes(each)]))),
    [scene.model],
  );
  const { hide } = scene.choices;
  const rule = scene.model.attributes[0].numbers
    ? "If a node’s number is unknown, the guess is the mean of the known numbers in its module. Nodes with more visits count more. “Error saved” shows how much smaller the squared error is than if every guess were the mean of the whole network."
    : "If a node’s label is unknown, the guess is the most common known label in its module. Nodes with more visits count more.";
  return (
    <>
      <p class="aside">
        {rule} {!hide && "To test the guesses, hide some labels that you know, and drag η."}
      </p>
      <HideControls scene={scene} />
      {!!hide && (
        <>
          <HiddenScores scene={scene} />
          <HiddenChart scene={scene} />
        </>
      )}
      {nodes.length > 0 && (
        <>
          <h3>Nodes whose label is unknown{hide ? " or hidden" : ""}</h3>
          <NodeTable listed={listed} nodes={nodes} name="guessed nodes" withModule={false} />
        </>
      )}
    </>
  );
}

/** The guesses for unknown labels, and a test of them on labels that the user hides. */
export function GuessesPage({ listed }: { listed: Listed }) {
  const hasAttribute = listed.scene.choices.attributes.length > 0;
  return (
    <PageFrame heading="Guess the labels" testId="guesses-page">
      {hasAttribute ? <Content listed={listed} /> : <p>Pick an attribute.</p>}
    </PageFrame>
  );
}
