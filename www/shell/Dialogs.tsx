import type { ComponentType } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Control } from "../state/display-address.ts";
import { closeDialog, type DialogName, dialog } from "../state/messages/dialog.ts";
import { notify, reasonOf } from "../state/messages/notices.ts";
import { extras, setExtra } from "../state/page.ts";

/** A dialog's code is fetched when it is first opened. */
const DIALOGS: Record<DialogName | "glossary", () => Promise<ComponentType>> = {
  columns: async () => (await import("../dialogs/preview/ColumnsDialog.tsx")).ColumnsDialog,
  corrections: async () =>
    (await import("../dialogs/corrections/CorrectionsDialog.tsx")).CorrectionsDialog,
  export: async () => (await import("../dialogs/ExportDialog.tsx")).ExportDialog,
  lawyers: async () => (await import("../dialogs/LawyersDialog.tsx")).LawyersDialog,
  methods: async () => (await import("../dialogs/MethodsDialog.tsx")).MethodsDialog,
  paste: async () => (await import("../dialogs/PasteDialog.tsx")).PasteDialog,
  rename: async () => (await import("../dialogs/RenameDialog.tsx")).RenameDialog,
  rewiring: async () => (await import("../dialogs/RewiringDialog.tsx")).RewiringDialog,
  share: async () => (await import("../dialogs/ShareDialog.tsx")).ShareDialog,
  stored: async () => (await import("../dialogs/StoredDialog.tsx")).StoredDialog,
  glossary: async () => (await import("../views/glossary/Glossary.tsx")).Glossary,
};

export function Dialogs() {
  const name = dialog.value ?? (extras.value.glossary ? "glossary" : undefined);
  const [loaded, setLoaded] = useState<Partial<Record<keyof typeof DIALOGS, ComponentType>>>({});
  useEffect(() => {
    if (!name) return;
    DIALOGS[name]().then(
      (component) => setLoaded((before) => ({ ...before, [name]: component })),
      (error) => {
        closeDialog();
        setExtra("glossary", undefined);
        notify({ kind: "error", text: `The dialog did not load: ${reasonOf(error)}` });
      },
    );
  }, [name]);
  const Shown = name && loaded[name];
  return Shown ? <Shown /> : null;
}

interface ButtonProps {
  name: DialogName;
  label: string;
  /** The name that hides it. */
  control?: Control;
}

export function DialogButton({ name, label, control }: ButtonProps) {
  const open = () => {
    dialog.value = name;
  };
  return (
    <button
      type="button"
      class="button"
      aria-haspopup="dialog"
      data-control={control}
      onClick={open}
    >
      {label}
    </button>
  );
}
