import { PageFrame } from "../PageFrame.tsx";
import type { Listed } from "../panel-state.ts";
import { ModularitySum } from "./ModularitySum.tsx";
import { useOpened } from "./use-opened.ts";

export function ModularityPage({ listed }: { listed: Listed }) {
  const byChance = listed.scene.model.directed
    ? "the share of links that start in the module, times the share that end in it"
    : "the square of the module’s share of all degrees";
  return (
    <PageFrame heading="The sum in modularity" testId="modularity-page">
      <p class="quiet">
        For each module, take the share of all links that lie inside the module. Subtract the share
        that would lie there by chance. Modularity is the sum over all modules. The share by chance
        is {byChance}.
        {listed.scene.model.states &&
          " The links of all layers are added up, and each node counts in its main module."}
      </p>
      <ModularitySum listed={listed} {...useOpened(listed.partition)} />
    </PageFrame>
  );
}
