// What can stand beside the network. A lesson picks those that it has introduced.

export const PARTS = [
  ...(["message", "bits", "codebooks", "node-words", "flow"] as const),
  ...(["lengths", "equation", "chart", "remarks"] as const),
];
export type Part = (typeof PARTS)[number];

export const USUAL_PARTS: readonly Part[] = [
  "message",
  "codebooks",
  "lengths",
  "equation",
  "chart",
  "remarks",
];
