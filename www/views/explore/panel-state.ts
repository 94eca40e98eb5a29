// Which page the panel shows, and the partition that its lists and sentences describe.
import { batch, computed, signal } from "@preact/signals";
import type { Codelength, Partition } from "../../engine/records.ts";
import type { ModuleColours } from "../../network/types.ts";
import type { Described } from "../../state/modules/names.ts";
import {
  colours,
  describeModules,
  eta,
  lastChange,
  layered,
  openModule,
  partition,
  scene,
} from "../../state/page.ts";
import type { Change } from "../../state/picture/last-change.ts";
import type { Scene } from "../../state/scene/scene-types.ts";
import { chooseHomophily, homophilyChoice, NO_LINKS } from "./homophily/homophily-state.ts";
import { paced } from "./paced.ts";

const DRAG_UPDATE_MS = 400;

export type Page =
  | "modules"
  | "nodes"
  | "moved"
  | "last-change"
  | "labels"
  | "modularity"
  | "guesses"
  | "which-eta"
  | "how-sure"
  | "bridges"
  | keyof Codelength;

/** An open module lies on top of it. */
export const page = signal<Page>("modules");

/** The page on homophily lights links in the picture, so the address says whether it is open. */
export const openPage = computed(() => {
  if (homophilyChoice.value) return "homophily";
  return page.value === "bridges" && !layered.value ? "modules" : page.value;
});

export function showPage(next: Page | "homophily"): void {
  batch(() => {
    openModule(0);
    chooseHomophily(next === "homophily" ? NO_LINKS : undefined);
    page.value = next === "homophily" ? "modules" : next;
  });
}

export interface Sorting {
  readonly order: "flow" | "size" | "name" | "mixed";
  readonly query: string;
}

/** Of the list of modules, while its filter is open. It outlasts a look at one module. */
export const sorting = signal<Sorting | undefined>(undefined);

/** Whether the list of modules shows all its numbers, and the links to the tables. */
export const lookingCloser = signal(false);

/** Stops the search for a module size, while there is one. */
export const fitting = signal<(() => void) | undefined>(undefined);

export interface Listed {
  readonly scene: Scene;
  readonly partition: Partition;
  readonly modules: Described;
  readonly colours?: ModuleColours;
  readonly change?: Change;
}

const found = paced(DRAG_UPDATE_MS, () => ({
  scene: scene.value,
  eta: eta.value,
  partition: partition.value,
  colours: colours.value,
  change: lastChange.value,
}));

/** A signal for one field, so that what reads it rests while only the others change. */
const field = <Name extends keyof typeof found.value>(name: Name) =>
  computed(() => found.value[name]);

const [ofScene, ofPartition, ofColours, ofChange] = [
  field("scene"),
  field("partition"),
  field("colours"),
  field("change"),
];

const modules = computed(
  () => ofScene.value && ofPartition.value && describeModules(ofScene.value, ofPartition.value),
);

/** The best partition found. In a drag it follows a few times a second. */
export const listed = computed((): Listed | undefined => {
  const [scene, partition] = [ofScene.value, ofPartition.value];
  if (!scene || !partition || !modules.value) return undefined;
  return {
    scene,
    partition,
    modules: modules.value,
    colours: ofColours.value,
    change: ofChange.value,
  };
});

/** The η of `listed`. */
export const listedEta = field("eta");
