import { useState } from "preact/hooks";
import { dataTitle, LONGEST_TITLE } from "../state/data/titles.ts";
import { closeDialog } from "../state/messages/dialog.ts";
import { notify, reasonOf } from "../state/messages/notices.ts";
import { chosenData } from "../state/page.ts";
import { renameShown } from "../state/saved/manage.ts";
import { Dialog } from "./Dialog.tsx";

export function RenameDialog() {
  const [typed, setTyped] = useState<string>();
  if (!chosenData.value) return null;
  const own = chosenData.value.loaded.title;
  const { source } = chosenData.value.choices;
  const text = typed ?? dataTitle(chosenData.value);
  const rename = (event: Event) => {
    event.preventDefault();
    closeDialog();
    renameShown(source, own, text).catch((error) =>
      notify({ kind: "error", text: `The name was not stored: ${reasonOf(error)}` }),
    );
  };
  return (
    <Dialog title="Rename the data" holdsInput={typed !== undefined}>
      <form>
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
          <p class="quiet">Shared links, captions and exported files use this name.</p>
          <button type="submit" class="button primary" onClick={rename}>
            Rename
          </button>
        </div>
      </form>
    </Dialog>
  );
}
