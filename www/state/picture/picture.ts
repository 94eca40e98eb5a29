// How the network is drawn. The layout, the map and what colour shows are in the address.
import { computed, signal } from "@preact/signals";
import { isLarge } from "../../network/layout/size.ts";
import { MARGIN_STEPS, STABILITY_STEPS } from "../../network/palette.ts";
import type { ColourBy, Labelling, LayoutKind } from "../../network/types.ts";
import type { Display } from "../history/display.ts";
import type { History } from "../history/history.ts";
import type { Stabilities } from "../jobs/stability.ts";
import type { ModuleNames } from "../modules/names.ts";
import { clipped } from "../modules/titles.ts";
import type { Scenes } from "../scene/scene.ts";
import type { Scene } from "../scene/scene-types.ts";
import type { Appearance } from "./appearance.ts";
import type { Changes } from "./changes.ts";
import type { Margins } from "./margins.ts";

/** Up to this size a still picture shows each node that changes colour. Beyond it, they are specks. */
const FOLLOWED_BY_EYE = 40;

function defaultLayout({ loaded, graph, model }: Scene): LayoutKind {
  if (loaded.example?.layout) return loaded.example.layout;
  // Data that has places opens with its nodes there, and a workspace with them where they were.
  if (loaded.given || loaded.view?.positions.length) return "links";
  // Nodes then stand in the same places in every picture of the layers.
  if (model.states) return "links";
  return graph.names.length > FOLLOWED_BY_EYE ? "modules" : "links";
}

export function createPicture(
  state: Scenes & History & Display & Appearance & Changes & ModuleNames & Margins & Stabilities,
) {
  const {
    scene,
    layered,
    eta,
    choose,
    dragging,
    setExtra,
    display,
    shapes,
    movedNodes,
    changedFromPinned,
    givenNames,
    shownModules,
    margins,
    stability,
  } = state;

  const layout = computed(
    (): LayoutKind => display.value.layout ?? (scene.value ? defaultLayout(scene.value) : "links"),
  );

  function setLayout(kind: LayoutKind): void {
    setExtra("layout", kind);
  }

  const drawsEveryNode = computed((): boolean => display.value.map === "0");

  function setMap(showsMap: boolean): void {
    setExtra("map", showsMap ? undefined : "0");
  }

  function regroup(): void {
    void choose({ memory: { ...scene.peek()?.choices.memory, regrouped: eta.peek() } });
  }

  /** Without an attribute there are no labels to show, and with layers no margins. */
  const colourBy = computed((): ColourBy => {
    const { colourBy = "module" } = display.value;
    const isLacking = colourBy === "label" ? !shapes.value : colourBy === "margin" && layered.value;
    return isLacking ? "module" : colourBy;
  });

  function setColourBy(what: ColourBy): void {
    setExtra("colour", what === "module" ? undefined : what);
  }

  /** The nodes that have the colour of change. They are found only while colour shows them. */
  const changedInColour = computed(() =>
    colourBy.value === "change" ? changedFromPinned.value : undefined,
  );

  function marginSteps() {
    const [bits, flow] = [margins.value, scene.value?.model.flow];
    if (!bits || !flow) return undefined;
    const last = MARGIN_STEPS.length - 1;
    return Uint8Array.from(bits, (margin, node) =>
      MARGIN_STEPS.findIndex(({ below }, step) => step === last || margin <= below * flow[node]),
    );
  }

  function stabilitySteps() {
    const [shares, unknown] = [stability.value?.nodes, STABILITY_STEPS.length - 1];
    const stepOf = (share: number) =>
      Number.isNaN(share) ? unknown : STABILITY_STEPS.findIndex(({ below }) => share < below);
    return shares && Uint8Array.from(shares, stepOf);
  }

  /** Each node's place in its `COLOUR_STEPS`, while colour shows such a measure. */
  const colourSteps = computed(() => {
    if (colourBy.value === "margin") return marginSteps();
    return colourBy.value === "stability" ? stabilitySteps() : undefined;
  });

  /** The nodes that are ringed. In a large network, finding them would hold up each step of a drag. */
  const markedNodes = computed(() => {
    const waits = scene.value && isLarge(scene.value.graph) && dragging.value;
    return waits || colourBy.value === "change" ? undefined : movedNodes.value;
  });

  /** What a large network's map, or a picture of layers, calls each module, by its number. */
  const mapNames = computed((): string[] | undefined => {
    const isNeeded = layered.value || (scene.value && isLarge(scene.value.graph));
    if (!isNeeded || !shownModules.value) return undefined;
    const { size, shortTitle } = shownModules.value;
    return Array.from(size, (count, module) => (count > 0 ? shortTitle(module) : ""));
  });

  /** The user's names for the modules on screen. */
  const namesOnPicture = computed((): Map<number, string> | undefined => {
    if (givenNames.value.length === 0 || !shownModules.value) return undefined;
    const { given, title } = shownModules.value;
    return new Map([...given.keys()].map((module) => [module, clipped(title(module))]));
  });

  const picked = signal<{ of?: Labelling; label?: number }>({});

  /** The label that the legend picks out, as an index into the values of `shapes`. */
  const pickedLabel = computed(() =>
    picked.value.of === shapes.value ? picked.value.label : undefined,
  );

  function pickLabel(label: number | undefined): void {
    picked.value = { of: shapes.peek(), label };
  }

  return {
    layout,
    setLayout,
    drawsEveryNode,
    setMap,
    regroup,
    colourBy,
    setColourBy,
    changedInColour,
    colourSteps,
    markedNodes,
    mapNames,
    namesOnPicture,
    pickedLabel,
    pickLabel,
  };
}

export type Picture = ReturnType<typeof createPicture>;
