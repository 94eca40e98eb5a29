import { openFiles } from "../state/open-files.ts";

export function OpenButton() {
  return (
    <label class="button" title="Open or drop links and a node table. Nothing is uploaded.">
      Open
      <input
        type="file"
        multiple
        class="unseen"
        data-testid="open"
        onChange={({ currentTarget: input }) => {
          openFiles([...(input.files ?? [])]);
          // Otherwise choosing the same file again, once mended, would be no change.
          input.value = "";
        }}
      />
    </label>
  );
}
