import { useEffect, useState } from "preact/hooks";
import { openFiles } from "../state/open-files.ts";

/** Takes files dropped anywhere on the page. */
export function DropTarget() {
  // Entering a child fires before leaving its parent, so a count tells if files are above us.
  const [depth, setDepth] = useState(0);
  useEffect(() => {
    const listeners = new AbortController();
    const on = (
      type: "dragenter" | "dragover" | "dragleave" | "drop",
      act: (files: File[]) => void,
    ) => {
      const listener = (event: DragEvent) => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        act([...event.dataTransfer.files]);
      };
      addEventListener(type, listener, { signal: listeners.signal });
    };
    on("dragenter", () => setDepth((before) => before + 1));
    on("dragleave", () => setDepth((before) => Math.max(0, before - 1)));
    on("dragover", () => {});
    on("drop", (files) => {
      setDepth(0);
      openFiles(files);
    });
    return () => listeners.abort();
  }, []);
  if (depth === 0) return null;
  return (
    <div class="drop-target">
      <p>Drop links, a node table, or both.</p>
      <p class="quiet">They stay on this computer.</p>
    </div>
  );
}
