import { useState } from "preact/hooks";
import { openText } from "../state/files/open-files.ts";
import { Dialog } from "./Dialog.tsx";

export function PasteDialog() {
  const [text, setText] = useState("");
  return (
    <Dialog title="Paste cells" holdsInput={text !== ""}>
      <p class="quiet">
        Copy links, a matrix or the answers to a survey from a spreadsheet. If the nodes’ labels are
        in another table, paste that table afterwards. Nothing is uploaded.
      </p>
      <textarea
        data-first
        class="box"
        aria-label="Cells"
        rows={8}
        wrap="off"
        spellcheck={false}
        autocapitalize="off"
        placeholder={"source\ttarget\nAnn\tBob\nBob\tZoë"}
        onInput={(event) => setText(event.currentTarget.value)}
      />
      <div class="row end">
        <p class="quiet">With a keyboard, you can paste anywhere on the page.</p>
        <button
          type="button"
          class="button primary"
          disabled={!text.trim()}
          onClick={() => openText(text)}
        >
          Open
        </button>
      </div>
    </Dialog>
  );
}
