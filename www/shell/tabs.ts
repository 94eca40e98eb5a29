// The tabs, in the header's order. To add one, add a folder to www/views and a line here.
import { computed } from "@preact/signals";
import type { ComponentType } from "preact";
import { extras, setExtra } from "../state/history.ts";

export interface Tab {
  /** The value of `tab` in the address. */
  readonly id: string;
  readonly title: string;
  /** A view's code is fetched when the view is first shown. */
  load(): Promise<ComponentType>;
}

export const TABS: readonly Tab[] = [
  {
    id: "explore",
    title: "Explore",
    load: async () => (await import("../views/explore/Explore.tsx")).Explore,
  },
];

export const tab = computed(() => TABS.find(({ id }) => id === extras.value.tab) ?? TABS[0]);

export function openTab(id: string): void {
  setExtra("tab", id === TABS[0].id ? undefined : id);
}
