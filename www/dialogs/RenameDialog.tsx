import { useState } from "preact/hooks";
import { closeDialog } from "../state/dialog.ts";
import { choose, chosenData } from "../state/scene.ts";
import { dataTitle, LONGEST_TITLE, tidyTitle } from "../state/titles.ts";
import { Dialog } from "./Dialog.tsx";

export function RenameDialog() {
  const [typed, setTyped] = useState<string>();
  if (!chosenData.value) return null;
  const own = chosenData.value.loaded.title;
  const text = typed ?? dataTitle(chosenData.value);
  const rename = (event: Event) => {
    event.preventDefault();
    closeDialog();
    void choose({ title: text === own ? undefined : tidyTitle(text) });
  };
  return (
    <Dialog title="Rename the data" holdsInput={typed !== undefined}>
      <form onSubmit={rename}>
        <input
          data-first
          type="text"
          class="box"
          aria-label="Name"
          autocomplete="off"
          maxLength={LONGEST_TITLE}
          placeholder={own}
          value={text}
          onFocus={(event) => event.currentTarget.select()}
          onInput={(event) => setTyped(event.currentTarget.value)}
        />
        <div class="row end">
          <p class="quiet">Links, captions and exported files take this name.</p>
          <button type="submit" class="button primary">
            Rename
          </button>
        </div>
      </form>
    </Dialog>
  );
}
