import { useEffect, useState } from "preact/hooks";
import { openFiles } from "../state/files/open-files.ts";
import { notify, reasonOf } from "../state/messages/notices.ts";
import { droppedFiles } from "./dropped.ts";
import { onPaste } from "./paste.ts";

/** Takes what is dropped or pasted anywhere on the page. */
export function DropTarget() {
  // Entering a child fires before leaving its parent, so a count tells if files are above us.
  const [depth, setDepth] = useState(0);
  useEffect(() => {
    const listeners = new AbortController();
    const on = (
      type: "dragenter" | "dragover" | "dragleave" | "drop",
      act: (transfer: DataTransfer) => void,
    ) => {
      const listener = (event: DragEvent) => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        act(event.dataTransfer);
      };
      addEventListener(type, listener, { signal: listeners.signal });
    };
    on("dragenter", () => setDepth((before) => before + 1));
    on("dragleave", () => setDepth((before) => Math.max(0, before - 1)));
    on("dragover", () => {});
    on("drop", (transfer) => {
      setDepth(0);
      droppedFiles(transfer).then(openFiles, (error) =>
        notify({ kind: "error", text: `Nothing was opened: ${reasonOf(error)}` }),
      );
    });
    addEventListener("paste", onPaste, { signal: listeners.signal });
    return () => listeners.abort();
  }, []);
  if (depth === 0) return null;
  return (
    <div class="drop-target">
      <p>Drop your files here: links, a node table, a lesson or students’ hand-ins.</p>
      <p class="quiet">The files stay on this computer.</p>
    </div>
  );
}
