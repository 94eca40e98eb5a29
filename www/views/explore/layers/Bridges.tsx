import { useMemo } from "preact/hooks";
import { counted } from "../../../controls/wording.ts";
import { sharesOf } from "../../../network/states/shares.ts";
import { nodePhrase } from "../../../state/modules/titles.ts";
import { select } from "../../../state/page.ts";
import { Swatch } from "../modules/ModuleRow.tsx";
import { PageLink } from "../modules/PageLinks.tsx";
import { Shares } from "../modules/Shares.tsx";
import { PageFrame } from "../PageFrame.tsx";
import type { Listed } from "../panel-state.ts";
import { bridgesOf, staysInLayers } from "./bridging-nodes.ts";
import "./layers.css";

const NAMED = 3;
const MOST_SWATCHES = 5;
const NONE =
  "Every node is in the same module in all its layers. If the walker changes layer less often, a node can be in different modules in different layers.";
const BY_LAYER =
  "But here most layers get modules of their own, so these nodes may not connect different groups. To find out, let the walker change layer more often.";

function useBridges({ scene: { model }, partition: { states } }: Listed) {
  return useMemo(
    () => (states && model.states ? bridgesOf(sharesOf(states, model.states)) : []),
    [states],
  );
}

export function BridgesLine({ listed }: { listed: Listed }) {
  const bridges = useBridges(listed);
  const names = bridges
    .slice(0, NAMED)
    .map(({ node }) => nodePhrase(listed.scene.graph.names[node]));
  const { states } = listed.partition;
  const layers = listed.scene.model.states?.layers;
  const followsLayers = useMemo(() => states && layers && staysInLayers(states, layers), [states]);
  const one = bridges.length === 1;
  return (
    <p class="bridges" data-testid="bridges" data-control="modules">
      {bridges.length === 0 ? (
        NONE
      ) : (
        <>
          {counted(bridges.length, "node")} {one ? "is" : "are"} in more than one module
          {bridges.length > NAMED ? ", such as " : ": "}
          {new Intl.ListFormat("en-GB").format(names)}. {followsLayers && `${BY_LAYER} `}
          <PageLink to="bridges">See the list</PageLink>
        </>
      )}
    </p>
  );
}

export function BridgesPage({ listed }: { listed: Listed }) {
  const bridges = useBridges(listed);
  return (
    <PageFrame heading="Nodes in more than one module" testId="bridges-page">
      <p class="quiet">
        {bridges.length === 0
          ? NONE
          : "Each of these nodes is in different modules in different layers. Its main module is the one that has most of its visits. Click a node to see its layers."}
      </p>
      {bridges.length > 0 && (
        <Shares
          heading="Visits outside the main module"
          testId="bridging-nodes"
          atFirst={12}
          items={bridges}
          row={({ node, modules, outside }) => ({
            what: (
              <button type="button" class="link what" onClick={() => select([node])}>
                {listed.scene.graph.names[node]}{" "}
                {modules.slice(0, MOST_SWATCHES).map((module) => (
                  <Swatch key={module} listed={listed} module={module} />
                ))}
              </button>
            ),
            amount: counted(modules.length, "module"),
            share: outside,
          })}
        />
      )}
    </PageFrame>
  );
}
