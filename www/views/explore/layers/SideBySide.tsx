import { useMemo } from "preact/hooks";
import { useResult } from "../../../controls/use-result.ts";
import { Layout, layoutOf } from "../../../network/layout/layout.ts";
import { settledPositions } from "../../../network/layout/settled.ts";
import { NetworkCanvas } from "../../../network/NetworkCanvas.tsx";
import {
  gridArrangement,
  labellingFor,
  sideBySide,
  statesOf,
} from "../../../network/states/side-by-side.ts";
import type { ViewProps } from "./view-props.ts";

function Grid({ network, states, modules, places }: ViewProps & { places: Float32Array }) {
  const parts = sideBySide(states, network, modules);
  const layout = useMemo(() => {
    const grid = gridArrangement(states, places);
    const frame = { arrangement: () => grid, fit() {} };
    return Object.assign(new Layout(parts.graph, grid.positions), { frame });
  }, [parts.graph, places]);
  const attributes = useMemo(
    () => [
      { name: "layer", values: states.names, labels: states.layers },
      ...(network.attributes ?? []).map((each) => labellingFor(each, states)),
    ],
    [network.attributes, states],
  );
  const selection = useMemo(
    () => [...statesOf(network.selection ?? [], states)],
    [network.selection, states],
  );
  return (
    <NetworkCanvas
      {...network}
      {...parts}
      {...{ layout, attributes, selection }}
      locked
      drawsEveryNode
      arrangeBy="links"
      choices={undefined}
      overlay={undefined}
      onSelect={(picked) => network.onSelect?.([...new Set(picked.map((at) => states.nodes[at]))])}
    />
  );
}

/** A frame for each layer, with the nodes where the picture of all layers has them. */
export function SideBySide(props: ViewProps) {
  const { graph } = props.network;
  const { value: places, fault } = useResult<Float32Array>([graph], (signal) =>
    settledPositions(layoutOf(graph), signal),
  );
  return places ? (
    <Grid {...props} places={places} />
  ) : (
    <p class="quiet">{fault ?? "Placing the nodes…"}</p>
  );
}
