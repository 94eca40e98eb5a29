import { signal } from "@preact/signals";

/** Whether the page is dark. shell/theme.ts sets it, and every canvas follows it. */
export const dark = signal(false);
