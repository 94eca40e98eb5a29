// How the network is drawn. The layout and what colour shows are in the address.
import { computed, signal } from "@preact/signals";
import type { ColourBy, Labelling, LayoutKind } from "../network/types.ts";
import { shapes } from "./appearance.ts";
import { display } from "./display.ts";
import { setExtra } from "./history.ts";

export const layout = computed((): LayoutKind => display.value.layout ?? "links");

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

const picked = signal<{ of?: Labelling; label?: number }>({});

/** The label that the legend picks out, as an index into the values of `shapes`. */
export const pickedLabel = computed(() =>
  picked.value.of === shapes.value ? picked.value.label : undefined,
);

export function pickLabel(label: number | undefined): void {
  picked.value = { of: shapes.peek(), label };
}
