import { openFiles } from "../state/open-files.ts";

export function OpenButton({ label, testId }: { label: string; testId?: string }) {
  return (
    <label
      class="button"
      data-control="open"
      title="Open or drop links and a node table. Nothing is uploaded."
    >
      {label}
      <input
        type="file"
        multiple
        class="unseen"
        data-testid={testId}
        onChange={({ currentTarget: input }) => {
          openFiles([...(input.files ?? [])]);
          // Otherwise choosing the same file again, once mended, would be no change.
          input.value = "";
        }}
      />
    </label>
  );
}
