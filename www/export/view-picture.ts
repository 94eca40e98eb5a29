import { signal } from "@preact/signals";
import type { Entry } from "./menu.ts";

/** Set by a view that shows more than the network. It takes the place of the menu's Picture. */
export const viewPicture = signal<{ purpose: string; entries: readonly Entry[] } | undefined>(
  undefined,
);
