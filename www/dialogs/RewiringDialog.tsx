import { SavingsChart } from "../charts/SavingsChart.tsx";
import { outcomeOf, percentages, verdictOf } from "../controls/rewiring-words.ts";
import { counted, etaText } from "../controls/wording.ts";
import type { RewiringTest } from "../engine/analyses.ts";
import { rewiringOf } from "../state/jobs/rewiring.ts";
import { eta, scene, shown } from "../state/page.ts";
import { Dialog } from "./Dialog.tsx";
import { RewiredPicture } from "./RewiredPicture.tsx";
import "../charts/charts.css";

function Finding({ test }: { test: RewiringTest }) {
  const { own, rewired } = percentages(test);
  if (test.p === undefined) {
    return (
      <p>
        {verdictOf(test)} In a star-shaped network, for example, no two links can swap their ends.
        So the test gives no result.
      </p>
    );
  }
  return (
    <p>
      In this network, modules shorten the code by {own}. In nine out of ten rewired networks,
      modules shorten it by {rewired}. Of the {counted(test.rewirings, "rewired network")},{" "}
      {test.as_much} save at least as much as this network, so <b>p = {+test.p.toFixed(3)}</b>.{" "}
      {outcomeOf(test) === "noise" && "These modules may be noise."}
    </p>
  );
}

function differenceText(modules: number | undefined, atEta: number): string {
  const inExplore =
    modules === undefined
      ? ""
      : `Explore shows ${counted(modules, "module")} at η ${etaText(atEta)}. `;
  return `${inExplore}This test always uses η 0, so it ignores the labels. It also gives every network the same quick search, so that the comparison is fair. Explore searches for longer, and may find other modules even at η 0.`;
}

export function RewiringDialog() {
  const of = scene.value;
  const test = of && rewiringOf(of).test.value;
  if (!of || !test) return null;
  return (
    <Dialog title="Are the modules more than noise?" class="rewiring">
      <p class="quiet">
        The search finds modules even in random networks. So we compare this network with random
        copies of it. In each copy, the links swap their ends at random. This is called rewiring.
        Every node keeps its number of links, but any real groups are destroyed.
      </p>
      <Finding test={test} />
      {test.p !== undefined && <SavingsChart test={test} />}
      <div class="pictures">
        <RewiredPicture of={of} number={0} />
        <RewiredPicture of={of} number={1} />
      </div>
      <p>
        <b>Why the modules can differ from those in Explore.</b>{" "}
        {differenceText(shown.value?.partition.moduleCount, eta.value)}
      </p>
      <p>
        <b>What this test does not show.</b> If a network does better than its rewired copies, its
        links are not random. That does not make each module real: a grid has no groups, and it
        passes the test too. The test also says nothing about the labels. For the labels, use the
        shuffle test in Compare.
      </p>
    </Dialog>
  );
}
