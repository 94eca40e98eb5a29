import { computed } from "@preact/signals";
import { counted, etaText } from "../../controls/wording.ts";
import { Legend } from "../../network/Legend.tsx";
import { isLarge } from "../../network/layout/size.ts";
import { COLOUR_STEPS, type ColourStep, MOVED } from "../../network/palette.ts";
import { ShapeGlyph } from "../../network/ShapeGlyph.tsx";
import {
  colourBy,
  display,
  lastChange,
  markedNodes,
  mode,
  pickedLabel,
  pickLabel,
  pinnedEta,
  shapes,
  showGuesses,
  showsGuesses,
} from "../../state/page.ts";
import { comparedWith } from "../../state/picture/compared-with.ts";
import { guessedIn } from "../../state/picture/guesses.ts";
import type { Scene } from "../../state/scene/scene-types.ts";

const hasChanged = computed(() => lastChange.value !== undefined);
/** Not every change marks nodes: the start of a puzzle does not, since that would give it away. */
const hasMarks = computed(() => !!markedNodes.value?.length);

const RINGS = "A ring marks a node that moved.";

function ChangeLegend() {
  return (
    <ul class="shape-legend" aria-label="Colours show change">
      <li>
        <ShapeGlyph shape={0} colour={MOVED} /> moved since η {etaText(pinnedEta.value)}
      </li>
      <li>
        <ShapeGlyph shape={0} colour="color-mix(in srgb, currentColor 32%, transparent)" /> stayed
      </li>
    </ul>
  );
}

function StepLegend({ measure, steps }: { measure: string; steps: readonly ColourStep[] }) {
  return (
    <ul class="shape-legend" aria-label={`Colours show ${measure}`}>
      {steps.map(({ text, colour }) => (
        <li key={text}>
          <ShapeGlyph shape={0} colour={colour} /> {text}
        </li>
      ))}
    </ul>
  );
}

function GuessSwitch() {
  return (
    <label class="guess-switch">
      <input
        type="checkbox"
        checked={showsGuesses.value}
        onChange={() => showGuesses(!showsGuesses.value)}
      />
      Show guesses, as hollow shapes
    </label>
  );
}

/** The legend, and a line that says how to read the picture. On the first screen, the hint says that. */
export function Key({ scene, isFirstScreen }: { scene: Scene; isFirstScreen: boolean }) {
  const { graph } = scene;
  const [by, name] = [
    comparedWith.value ? "compared" : colourBy.value,
    shapes.value?.name,
  ] as const;
  const { states } = scene.model;
  const links = counted((states ?? graph).sources.length, "link");
  const inLayers = states ? ` in ${counted(states.names.length, "layer")}` : "";
  const size = `${counted(graph.names.length, "node")}, ${links}${inLayers}`;
  const sorted = shapes.value?.numbers?.sorted;
  const shape = name ? ` Shape shows ${sorted ? "the quartile of " : ""}${name}.` : "";
  const range = sorted ? " (higher is darker)" : "";
  const hasGuesses = by !== "compared" && guessedIn(scene).some((each) => each === shapes.value);
  const isSliced = (display.value.layerView ?? "together") === "together";
  const ofLayers = isSliced ? " The slices of a node show its share in each module." : "";
  const outlines = "Outlines show modules.";
  const ofNodes = {
    module: `Colour shows module.${shape}${states ? ofLayers : ""}`,
    label: `Colour shows ${name}${range}. ${outlines}`,
    change: `${outlines}${shape}`,
    margin: `Colour shows how much L would grow if the node moved. ${outlines}`,
    stability: `Colour shows how often a node stays in its module. ${outlines}`,
    compared: `Each node has the same place in both pictures.${shape}`,
  }[by];
  const hasRings = !states && (by === "module" || by === "label");
  const steps = by === "compared" ? undefined : COLOUR_STEPS[by];
  const sliced = steps ? by : name;
  const slices =
    by === "change"
      ? " One slice shows the nodes that moved."
      : sliced
        ? ` Its slices show ${sliced}.`
        : "";
  return (
    <div class="key" data-control="legend">
      {by === "change" && <ChangeLegend />}
      {steps && <StepLegend measure={by} steps={steps} />}
      <Legend
        attribute={shapes.value}
        coloured={by === "label"}
        picked={pickedLabel.value}
        onPick={pickLabel}
      />
      {hasGuesses && <GuessSwitch />}
      {mode.value === "present" && (
        <span class="quiet for-audience">
          <span class={hasChanged.value ? "unused" : undefined} data-control="slider">
            The arrow keys move η.
          </span>
          {hasRings && <span class={hasMarks.value ? undefined : "unused"}>{RINGS}</span>}
        </span>
      )}
      <span class="quiet">
        <span class="of-nodes">
          {hasRings && (
            // It keeps its room, or the first change would resize the canvas.
            <span class={hasMarks.value ? "rings" : "rings unused"}>{RINGS} </span>
          )}
          {!(isFirstScreen && by === "module") && (
            <>
              {ofNodes} <span class="counts">{size}.</span>
            </>
          )}
        </span>
        {isLarge(graph) && (
          <span class="of-map">
            {by !== "change" && by !== "compared" && (
              <span class={hasMarks.value ? undefined : "unused"}>
                An arc marks nodes that moved.{" "}
              </span>
            )}
            Each disc is a module.{slices} Zoom in to see the nodes. {size}.
          </span>
        )}
      </span>
    </div>
  );
}
