import type { Signal } from "@preact/signals";
import { useEffect, useMemo, useState } from "preact/hooks";
import { counted } from "../../controls/wording.ts";
import type { Attribute, Partition } from "../../engine/records.ts";
import { moduleColour } from "../../network/palette.ts";
import { ShapeGlyph } from "../../network/ShapeGlyph.tsx";
import { shapesOf } from "../../network/shapes.ts";
import { colours } from "../../state/appearance.ts";
import type { Scene } from "../../state/scene.ts";
import { labelMix, type ModuleRow, moduleRows } from "./module-rows.ts";
import "./module-list.css";

const ROWS_AT_ONCE = 16;

interface Props {
  scene: Scene;
  partition: Partition;
  attribute: Attribute | undefined;
  lit: Signal<number>;
}

function LabelMix({ row, attribute }: { row: ModuleRow; attribute: Attribute }) {
  const { common, rest, text } = labelMix(row, attribute);
  const { ofLabel } = shapesOf(attribute);
  // In the order of the shapes, so that a label keeps its side of the bar from row to row.
  common.sort((a, b) => ofLabel[a[0]] - ofLabel[b[0]]);
  return (
    <span class="mix" role="img" aria-label={text} title={text} data-testid="label-mix">
      {/* Keyed by place, so that a drag changes these elements and makes no new ones. */}
      {common.map(([label, count], at) => (
        <span key={at} class={ofLabel[label] % 2 ? "pale" : "full"} style={{ flexGrow: count }}>
          <ShapeGlyph shape={ofLabel[label]} size="0.85em" />
          <span>{count}</span>
        </span>
      ))}
      {rest > 0 && <span class="rest" style={{ flexGrow: rest }} />}
    </span>
  );
}

/** Each module with its size and mix of labels. Pointing at one lights it on the canvas. */
export function ModuleList({ scene, partition, attribute, lit }: Props) {
  const [count, setCount] = useState(ROWS_AT_ONCE);
  const { flow } = scene.model;
  const rows = useMemo(
    () => moduleRows(partition, count, flow, attribute),
    [partition, count, flow, attribute],
  );
  const light = (module: number) => () => {
    lit.value = module;
  };
  // In another partition the same number is another module.
  useEffect(() => light(0), [partition]);
  const hidden = partition.moduleCount - rows.length;
  return (
    <section class="module-list" data-control="modules">
      <h2>{counted(partition.moduleCount, "module")}</h2>
      <ol>
        {rows.map((row) => (
          <li key={row.module} style={{ "--module": moduleColour(colours.value, row.module) }}>
            <button
              type="button"
              data-testid="module"
              onPointerEnter={light(row.module)}
              onPointerLeave={light(0)}
              onFocus={light(row.module)}
              onBlur={light(0)}
            >
              <span class="swatch" />
              <span class="name" title="The module’s node with most flow">
                {scene.graph.names[row.leader].replace(/^\d+$/, "around $&")}
              </span>
              <span class="size">{counted(row.size, "node")}</span>
              {attribute && <LabelMix row={row} attribute={attribute} />}
            </button>
          </li>
        ))}
      </ol>
      {hidden > 0 && (
        <button type="button" class="plain more" onClick={() => setCount(4 * count)}>
          {counted(hidden, "more module")} with less flow…
        </button>
      )}
    </section>
  );
}
