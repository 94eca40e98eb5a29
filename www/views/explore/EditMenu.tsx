import { Menu } from "../../controls/Menu.tsx";
import { startDrawing } from "../../state/drawing/mode.ts";
import { editing } from "../../state/page.ts";
import type { Scene } from "../../state/scene/scene-types.ts";
import { isDrawing } from "../../state/settings/choices.ts";
import { EditButton } from "./editing/EditButton.tsx";
import { inLesson } from "./in-lesson.ts";

/** The two ways to change what is on screen by hand: its nodes and links, or its modules. */
export function EditMenu({ scene }: { scene: Scene }) {
  const isDrawn = isDrawing(scene.choices.source);
  const draw = (
    <button type="button" class="button" data-control="edit" onClick={() => startDrawing("copy")}>
      {isDrawn ? "Go on drawing" : "Draw on a copy"}
    </button>
  );
  const move = !scene.model.states && <EditButton />;
  // The way back to the best found, or to a drawing, must not be hidden in a menu.
  if (editing.value || isDrawn || inLesson.value) {
    return (
      <>
        {isDrawn && draw}
        {move}
      </>
    );
  }
  return (
    <Menu label="Edit" control="edit">
      {draw}
      <p class="quiet">Add or remove nodes, links and labels.</p>
      {move}
      {move && <p class="quiet">Move nodes between modules, and try to make L shorter.</p>}
    </Menu>
  );
}
