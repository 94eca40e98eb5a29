import { useMemo } from "preact/hooks";
import { counted } from "../../../controls/wording.ts";
import { sharesOf } from "../../../network/states/shares.ts";
import { nodePhrase } from "../../../state/modules/titles.ts";
import { select } from "../../../state/page.ts";
import { DEFAULT_RELAX_RATE } from "../../../state/settings/choices.ts";
import { Swatch } from "../modules/ModuleRow.tsx";
import { PageLink } from "../modules/PageLinks.tsx";
import { Shares } from "../modules/Shares.tsx";
import { PageFrame } from "../PageFrame.tsx";
import type { Listed } from "../panel-state.ts";
import { bridgesOf } from "./bridging-nodes.ts";
import "./layers.css";

const NAMED = 3;
const MOST_SWATCHES = 5;
const NONE = "Every node is in the same module in all its layers.";
const IF_LOWER =
  "If the walker changes layer less often, a node can be in different modules in different layers.";
const IF_LOW =
  "But the walker seldom changes layer here, so layers easily get modules of their own. These nodes may not connect different groups.";

const isRateLow = ({ scene }: Listed) =>
  (scene.choices.relax_rate ?? DEFAULT_RELAX_RATE) < DEFAULT_RELAX_RATE;

const noneText = (listed: Listed) => (isRateLow(listed) ? NONE : `${NONE} ${IF_LOWER}`);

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
  const one = bridges.length === 1;
  return (
    <p class="bridges" data-testid="bridges" data-control="modules">
      {bridges.length === 0 ? (
        noneText(listed)
      ) : (
        <>
          {counted(bridges.length, "node")} {one ? "is" : "are"} in more than one module
          {bridges.length > NAMED ? ", such as " : ": "}
          {new Intl.ListFormat("en-GB").format(names)}. {isRateLow(listed) && `${IF_LOW} `}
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
          ? noneText(listed)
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
