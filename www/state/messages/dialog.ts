import { signal } from "@preact/signals";

export type DialogName =
  | "columns"
  | "corrections"
  | "export"
  | "lawyers"
  | "methods"
  | "paste"
  | "rename"
  | "rewiring"
  | "share"
  | "stored";

/** The dialog that is open. www/shell/Dialogs.tsx loads and shows it. */
export const dialog = signal<DialogName | undefined>(undefined);

export function closeDialog(): void {
  dialog.value = undefined;
}
