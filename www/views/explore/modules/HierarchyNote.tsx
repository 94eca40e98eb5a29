import { counted } from "../../../controls/wording.ts";
import type { Partition } from "../../../engine/records.ts";

export function HierarchyNote({ partition: { parents, moduleCount } }: { partition: Partition }) {
  return (
    <p class="aside" data-testid="hierarchy-note">
      {parents.length > 0
        ? `The lowest level has ${counted(moduleCount, "module")}.`
        : "The search found no modules inside modules here."}{" "}
      In a hierarchy, label mixing is counted only in the modules of the lowest level. So a top
      module may keep mixed labels. This differs from the paper.
    </p>
  );
}
