import { openFiles, openText } from "../state/files/open-files.ts";
import { notify } from "../state/messages/notices.ts";

/** Opens what is pasted anywhere but in a text field. */
export function onPaste(event: ClipboardEvent): void {
  const field =
    "textarea, [contenteditable], input:not([type=range], [type=checkbox], [type=radio], [type=file])";
  if (!event.clipboardData || (event.target instanceof Element && event.target.closest(field)))
    return;
  event.preventDefault();
  const text = event.clipboardData.getData("text/plain");
  // A spreadsheet adds a picture of the cells, and a file manager adds the names of the files.
  const files = [...event.clipboardData.files].filter(({ type }) => !type.startsWith("image/"));
  if (files.length > 0) openFiles(files);
  else if (/[\r\n]|^[[{]/.test(text.trim())) openText(text);
  else
    notify({
      kind: "note",
      text: "To paste a network, first copy at least two rows from its table.",
    });
}
