import { ZOOM_STEP } from "./input/keys.ts";
import type { Steering } from "./input/steering.ts";
import { isLarge } from "./layout/layout.ts";
import { NodeSearch } from "./NodeSearch.tsx";
import type { Stage } from "./stage.ts";
import type { NetworkProps } from "./types.ts";

function IconButton({ name, path, act }: { name: string; path: string; act: () => void }) {
  return (
    <button type="button" title={name} aria-label={name} onClick={act}>
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d={path} />
      </svg>
    </button>
  );
}

interface Props {
  stage: Stage;
  steering: Steering;
  network: NetworkProps;
}

export function Controls({ stage, steering, network }: Props) {
  const toggleMap = () => {
    stage.preferMap.value = !stage.preferMap.value;
    stage.redraw();
  };
  return (
    <div class="network-controls" data-control="zoom">
      {isLarge(network.graph) && (
        <>
          <button
            type="button"
            title="Show modules as discs until you zoom in"
            aria-pressed={stage.preferMap.value}
            onClick={toggleMap}
          >
            Map of modules
          </button>
          <button
            type="button"
            title="Gather the nodes of each module at this η"
            onClick={() => stage.layout.rearrange(network.modules)}
          >
            Regroup
          </button>
        </>
      )}
      <NodeSearch names={network.graph.names} onFound={(node) => steering.goTo(node)} />
      <IconButton name="Zoom in" path="M3 8h10M8 3v10" act={() => steering.zoomBy(ZOOM_STEP)} />
      <IconButton name="Zoom out" path="M3 8h10" act={() => steering.zoomBy(1 / ZOOM_STEP)} />
      <IconButton
        name="Fit the network"
        path="M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10"
        act={() => steering.fit()}
      />
    </div>
  );
}
