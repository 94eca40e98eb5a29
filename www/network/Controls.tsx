import { ZOOM_STEP } from "./input/keys.ts";
import type { PanZoom } from "./input/panZoom.ts";
import { NodeSearch } from "./NodeSearch.tsx";
import type { NetworkProps, ViewChoices } from "./props.ts";
import type { Renderer } from "./renderer.ts";
import { ViewButton } from "./ViewButton.tsx";

function IconButton({ name, path, act }: { name: string; path: string; act: () => void }) {
  return (
    <button type="button" title={name} aria-label={name} onClick={act}>
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d={path} />
      </svg>
    </button>
  );
}

/** The View menu has the same choice, in more words. */
function GatherSwitch({ network, choices }: { network: NetworkProps; choices: ViewChoices }) {
  const gathers = network.arrangeBy === "modules";
  return (
    <label class="network-gather" title="Draw the nodes of each module close together">
      <input
        type="checkbox"
        checked={gathers}
        onChange={() => choices.onLayout(gathers ? "links" : "modules")}
      />
      Gather
    </label>
  );
}

interface Props {
  renderer: Renderer;
  panZoom: PanZoom;
  network: NetworkProps;
}

export function Controls({ renderer, panZoom, network }: Props) {
  const show = (node: number) => {
    panZoom.goTo(node);
    network.onSelect?.([node]);
  };
  return (
    <div class="network-controls">
      <div class="network-zoom" data-control="zoom">
        <NodeSearch names={network.graph.names} onFound={show} />
        <IconButton name="Zoom in" path="M3 8h10M8 3v10" act={() => panZoom.zoomBy(ZOOM_STEP)} />
        <IconButton name="Zoom out" path="M3 8h10" act={() => panZoom.zoomBy(1 / ZOOM_STEP)} />
        <IconButton
          name="Fit the network"
          path="M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10"
          act={() => panZoom.fit()}
        />
      </div>
      {network.choices && <GatherSwitch network={network} choices={network.choices} />}
      {network.choices && (
        <ViewButton renderer={renderer} network={network} choices={network.choices} />
      )}
    </div>
  );
}
