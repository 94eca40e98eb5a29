import { setExtra } from "../../../state/history.ts";
import { editing } from "../../../state/own-partition/shown.ts";

export function EditButton() {
  return (
    <button
      type="button"
      class="button edit-button"
      data-control="edit"
      onClick={() => setExtra("edit", editing.value ? undefined : "1")}
    >
      {editing.value ? "Back to the best found" : "Beat the optimizer"}
    </button>
  );
}
