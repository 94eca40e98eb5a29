import type { Control } from "../state/display-address.ts";
import { openFiles } from "../state/files/open-files.ts";

interface Props {
  label: string;
  testId?: string;
}

/** Opens the files chosen, whatever they are. `control` is the name that hides it. */
export function FileButton(props: Props & { title?: string; control?: Control }) {
  return (
    <label class="button" data-control={props.control} title={props.title}>
      {props.label}
      <input
        type="file"
        multiple
        class="unseen"
        data-testid={props.testId}
        onChange={({ currentTarget: input }) => {
          openFiles([...(input.files ?? [])]);
          // Otherwise choosing the same file again, once mended, would be no change.
          input.value = "";
        }}
      />
    </label>
  );
}

export function OpenButton(props: Props) {
  const title =
    "Open a file of links. You can add a table with the nodes’ labels. Nothing is uploaded.";
  return <FileButton {...props} control="open" title={title} />;
}
