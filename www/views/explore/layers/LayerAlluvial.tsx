import { range } from "d3-array";
import { useMemo } from "preact/hooks";
import { drawAlluvial } from "../../../charts/alluvial.tsx";
import { Figure } from "../../../charts/Figure.tsx";
import { Panel } from "../../../charts/Panel.tsx";
import { useChartSize } from "../../../charts/use-chart-size.ts";
import { counted, etaText } from "../../../controls/wording.ts";
import { leavesOf } from "../../../engine/envelope.ts";
import { networkName, withSettings } from "../../../export/names.ts";
import { moduleColour } from "../../../network/palette.ts";
import type { States } from "../../../network/types.ts";
import { type Listed, listed, listedEta } from "../panel-state.ts";
import { layerStreams } from "./layer-streams.ts";
import { showLayer } from "./Scrubber.tsx";

/** Of more layers than these, the diagram has those around the one on screen. */
const MOST_COLUMNS = 24;
const LEAST_HEIGHT = 180;

interface Props {
  listed: Listed;
  states: States;
  layer: number;
}

function Diagram({ listed: { scene, partition, modules, colours }, states, layer }: Props) {
  const { element, height } = useChartSize();
  const { names } = states;
  const count = Math.min(MOST_COLUMNS, names.length);
  const first = Math.max(0, Math.min(names.length - count, layer - count / 2)) | 0;
  const { streams, counts, leavesOut } = useMemo(
    () => layerStreams(leavesOf(partition), states, range(first, first + count)),
    [partition, states, first],
  );
  const grey = leavesOut ? "No link, or a very small module" : "No link in this layer";
  const draw = (width: number) =>
    drawAlluvial(width, {
      streams,
      height: Math.max(LEAST_HEIGHT, height),
      columns: counts.map((moduleCount, at) => ({
        moduleCount,
        name: names[first + at],
        isMarked: first + at === layer,
        colour: (module) => moduleColour(colours, module),
        lines: ({ module, nodes }) => [
          module ? modules.title(module) : grey,
          `${counted(nodes, "node")} in ${names[first + at]}`,
        ],
        open: () => showLayer(names, first + at),
      })),
    });
  const rows = () =>
    streams.map(({ column, from, to, nodes }) => {
      const [left_layer, right_layer] = names.slice(first + column);
      return { left_layer, right_layer, from, to, nodes };
    });
  return (
    <Figure
      name="layer-alluvial"
      title="Modules through the layers"
      subject={`${withSettings(networkName(scene), scene.choices)}, η = ${etaText(listedEta.peek())}`}
      reading={`Each block is a module. Its height shows its number of nodes. Light grey: ${grey.toLowerCase()}.`}
      rows={rows}
    >
      <div ref={element} class="chart-room">
        <Panel label="Modules through the layers" draw={draw} />
      </div>
    </Figure>
  );
}

/** Modules forming, merging and ending. In a drag of η it follows a few times a second. */
export function LayerAlluvial({ layer }: { layer: number }) {
  const states = listed.value?.scene.model.states;
  return listed.value && states ? (
    <Diagram listed={listed.value} states={states} layer={layer} />
  ) : null;
}
