import { moduleColour } from "../../../network/palette.ts";
import type { Shown } from "../../../state/own-partition/shown.ts";
import type { Scene } from "../../../state/scene.ts";
import { moduleRows } from "../module-rows.ts";
import { moveSelection } from "./moves.ts";

/** Each module's name by its number: that of its node with most flow, as in the module list. */
export function moduleNames({ graph, model }: Scene, { partition }: Shown): string[] {
  const rows = moduleRows(partition, partition.moduleCount, model.flow);
  return ["", ...rows.map(({ leader }) => graph.names[leader])];
}

interface Props {
  /** Left out: a new module. */
  module?: number;
  names: readonly string[];
  shown: Shown;
}

/** Moves the selected nodes. */
export function MoveButton({ module, names, shown }: Props) {
  const text = module ? `${names[module]}’s module` : "a new module";
  const move = (event: MouseEvent) => {
    // The move may remove this button, and the keyboard must not lose its place.
    (event.currentTarget as HTMLElement)
      .closest<HTMLElement>(".editor")
      ?.focus({ preventScroll: true });
    moveSelection(module);
  };
  return (
    <button type="button" class="button move" aria-label={`Move to ${text}`} onClick={move}>
      <i style={module ? { background: moduleColour(shown.colours, module) } : undefined} />
      <span>{text}</span>
    </button>
  );
}
