import type { PanZoom } from "./panZoom.ts";

/** The cameras of the networks on the page. */
export const cameras = new Set<PanZoom>();

/** Undoes pan and zoom everywhere, for a view that starts anew on the same canvas. */
export function fitNetworks(): void {
  for (const camera of cameras) camera.fit();
}
