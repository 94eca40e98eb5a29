// How the network is drawn. The layout and what colour shows are in the address.
import { computed, signal } from "@preact/signals";
import { isLarge } from "../network/layout/size.ts";
import { MARGIN_STEPS } from "../network/palette.ts";
import type { ColourBy, Labelling, LayoutKind } from "../network/types.ts";
import { shapes } from "./appearance.ts";
import { changedFromPinned, movedNodes } from "./changes.ts";
import { display } from "./display.ts";
import { dragging, setExtra } from "./history.ts";
import { margins } from "./margins.ts";
import { givenNames, shownModules } from "./modules/names.ts";
import { clipped } from "./modules/titles.ts";
import { type Scene, scene } from "./scene.ts";

/** Up to this size a still picture shows each node that changes colour. Beyond it, they are specks. */
const FOLLOWED_BY_EYE = 40;

function defaultLayout({ loaded, graph }: Scene): LayoutKind {
  if (loaded.example?.layout) return loaded.example.layout;
  // Data that has places opens with its nodes there, and a workspace with them where they were.
  if (loaded.given || loaded.view?.positions.length) return "links";
  return graph.names.length > FOLLOWED_BY_EYE ? "modules" : "links";
}

export const layout = computed(
  (): LayoutKind => display.value.layout ?? (scene.value ? defaultLayout(scene.value) : "links"),
);

export function setLayout(kind: LayoutKind): void {
  setExtra("layout", kind);
}

/** Without an attribute there are no labels to show. */
export const colourBy = computed((): ColourBy => {
  const { colourBy = "module" } = display.value;
  return colourBy === "label" && !shapes.value ? "module" : colourBy;
});

export function setColourBy(what: ColourBy): void {
  setExtra("colour", what === "module" ? undefined : what);
}

/** The nodes that have the colour of change. They are found only while colour shows them. */
export const changedInColour = computed(() =>
  colourBy.value === "change" ? changedFromPinned.value : undefined,
);

/** Each node's place in `MARGIN_STEPS`, while colour shows that. */
export const marginSteps = computed(() => {
  const [bits, flow] = [colourBy.value === "margin" && margins.value, scene.value?.model.flow];
  if (!bits || !flow) return undefined;
  const last = MARGIN_STEPS.length - 1;
  return Uint8Array.from(bits, (margin, node) =>
    MARGIN_STEPS.findIndex(({ below }, step) => step === last || margin <= below * flow[node]),
  );
});

/** The nodes that are ringed. In a large network, finding them would hold up each step of a drag. */
export const markedNodes = computed(() => {
  const waits = scene.value && isLarge(scene.value.graph) && dragging.value;
  return waits || colourBy.value === "change" ? undefined : movedNodes.value;
});

/** What a large network's map calls each module, by its number. */
export const mapNames = computed((): string[] | undefined => {
  if (!scene.value || !isLarge(scene.value.graph) || !shownModules.value) return undefined;
  const { size, title } = shownModules.value;
  return Array.from(size, (count, module) => (count > 0 ? title(module) : ""));
});

/** The user's names for the modules on screen. */
export const namesOnPicture = computed((): Map<number, string> | undefined => {
  if (givenNames.value.length === 0 || !shownModules.value) return undefined;
  const { given, title } = shownModules.value;
  return new Map([...given.keys()].map((module) => [module, clipped(title(module))]));
});

const picked = signal<{ of?: Labelling; label?: number }>({});

/** The label that the legend picks out, as an index into the values of `shapes`. */
export const pickedLabel = computed(() =>
  picked.value.of === shapes.value ? picked.value.label : undefined,
);

export function pickLabel(label: number | undefined): void {
  picked.value = { of: shapes.peek(), label };
}
