import { Menu } from "../controls/Menu.tsx";
import { OpenButton } from "../controls/OpenButton.tsx";
import { startDrawing } from "../state/drawing/mode.ts";
import { chosenData, display } from "../state/page.ts";
import { isDrawing } from "../state/settings/choices.ts";
import { DialogButton } from "./Dialogs.tsx";

/** What comes in: files, pasted cells and drawings. A presentation keeps only the drawings. */
export function OpenMenu() {
  const { mode, hidden } = display.value;
  const onlyDraws = mode === "present" && hidden.includes("open");
  const source = chosenData.value?.choices.source;
  return (
    <Menu label={onlyDraws ? "Draw" : "Open or draw"} control={onlyDraws ? "edit" : "open"}>
      <OpenButton label="Open files" testId="open" />
      <DialogButton name="paste" label="Paste cells" control="open" />
      <button type="button" class="button" onClick={() => startDrawing("empty")}>
        Draw a new network
      </button>
      <button type="button" class="button" onClick={() => startDrawing("copy")}>
        {source && isDrawing(source) ? "Go on drawing" : "Draw on a copy"}
      </button>
    </Menu>
  );
}
