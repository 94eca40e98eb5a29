import { counted } from "../../../controls/wording.ts";
import type { Partition } from "../../../engine/records.ts";

export function HierarchyNote({ partition: { parents, moduleCount } }: { partition: Partition }) {
  return (
    <p class="aside" data-testid="hierarchy-note">
      {parents.length > 0
        ? `${counted(moduleCount, "module")} hold the nodes.`
        : "The search found no nesting here."}{" "}
      In a hierarchy η is read otherwise than in the paper: labels count only in the smallest
      modules, so a top module may stay mixed.
    </p>
  );
}
