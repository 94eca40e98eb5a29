import { MISSING } from "../state/drawing/drawn-network.ts";
import { choose } from "../state/page.ts";
import type { ShownAttribute } from "../state/scene/shown-attributes.ts";
import { counted } from "./wording.ts";
import "./label-note.css";

/** Says so if one of these attributes has "missing" as a label, and offers to make it unknown. */
export function MissingNote({ attributes }: { attributes: readonly ShownAttribute[] }) {
  const [first, ...others] = attributes.filter(({ values }) => values.includes(MISSING));
  if (!first) return null;
  const label = first.values.indexOf(MISSING);
  const count = first.labels.reduce((sum, each) => sum + Number(each === label), 0);
  return (
    <p class="label-note warns" data-testid="missing-note">
      “{first.name}” is empty for {counted(count, "node")}
      {others.length > 0 && ", and other attributes have empty cells too"}. These nodes get the
      label “missing”. So η can put them into one module, although they may have nothing in common.
      That also raises the agreement (AMI).{" "}
      <button type="button" onClick={() => choose({ missing: "unknown" })}>
        Take empty cells as unknown
      </button>
    </p>
  );
}
