import { counted, etaText } from "../../controls/wording.ts";
import { Legend } from "../../network/Legend.tsx";
import { isLarge } from "../../network/layout/size.ts";
import { MOVED } from "../../network/palette.ts";
import { ShapeGlyph } from "../../network/ShapeGlyph.tsx";
import { shapes } from "../../state/appearance.ts";
import { pinnedEta } from "../../state/changes.ts";
import { colourBy, pickedLabel, pickLabel } from "../../state/picture.ts";
import type { Scene } from "../../state/scene.ts";

function ChangeLegend() {
  return (
    <ul class="shape-legend" aria-label="Colours show change">
      <li>
        <ShapeGlyph shape={0} colour={MOVED} /> moved since η {etaText(pinnedEta.value)}
      </li>
      <li>
        <ShapeGlyph shape={0} colour="color-mix(in srgb, currentColor 32%, transparent)" /> stayed
      </li>
    </ul>
  );
}

/** The legend, and a line that says how to read the picture. */
export function Key({ scene: { graph } }: { scene: Scene }) {
  const [by, name] = [colourBy.value, shapes.value?.name];
  const size = `${counted(graph.names.length, "node")}, ${counted(graph.sources.length, "link")}`;
  const shape = name ? `, shape is ${name}` : "";
  const ofNodes = {
    module: `Colour is module${shape}, and a ring marks a move.`,
    label: `Colour is ${name}, outlines are modules, and a ring marks a move.`,
    change: `Outlines are modules${shape}.`,
  }[by];
  const slices = by === "change" ? " with a slice that moved" : name ? ` sliced by ${name}` : "";
  return (
    <div class="key" data-control="legend">
      {by === "change" && <ChangeLegend />}
      <Legend
        attribute={shapes.value}
        coloured={by === "label"}
        picked={pickedLabel.value}
        onPick={pickLabel}
      />
      <span class="quiet">
        <span class="of-nodes">
          {ofNodes} {size}.
        </span>
        {isLarge(graph) && (
          <span class="of-map">
            A disc is a module{slices}
            {by !== "change" && ", and its arc marks moves"}: zoom in to see its nodes. {size}.
          </span>
        )}
      </span>
    </div>
  );
}
