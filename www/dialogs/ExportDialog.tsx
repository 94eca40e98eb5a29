import { useState } from "preact/hooks";
import { shownCharts } from "../charts/shown-charts.ts";
import { etaText } from "../controls/wording.ts";
import { MENU } from "../export/menu.ts";
import { networkName } from "../export/names.ts";
import { viewPicture } from "../export/view-picture.ts";
import { isLarge } from "../network/layout/size.ts";
import { dialog } from "../state/messages/dialog.ts";
import { drawsEveryNode, eta, extras, layered, scene, shown } from "../state/page.ts";
import { ChartExports } from "./ChartExports.tsx";
import { Dialog } from "./Dialog.tsx";
import { useDownload } from "./use-download.tsx";

function showMethods(): void {
  dialog.value = "methods";
}

export function ExportDialog() {
  const [everyNode, setEveryNode] = useState(drawsEveryNode.peek());
  const [margins, setMargins] = useState(false);
  const [stability, setStability] = useState(false);
  const { button, status, report } = useDownload(!everyNode, { margins, stability });
  const { graph, explorer, choices } = scene.value ?? {};
  const { tab = "explore" } = extras.value;
  // Experiment makes its own networks, so nothing of Explore's data belongs to it.
  if (tab === "detectability") {
    return (
      <Dialog title="Export" class="export">
        <ChartExports onSave={report} />
        <p>
          To export one of the experiment’s networks, click its point. It then opens in Explore.
        </p>
        {status}
      </Dialog>
    );
  }
  const hasCharts = shownCharts.value.size > 0;
  // In Explore a chart stands beside the network, and elsewhere in its place.
  const hasOnlyCharts = hasCharts && tab !== "explore";
  const sections = MENU.flatMap((section) => {
    const entries = section.entries.filter(
      ({ isOffered }) => !isOffered || !choices || isOffered(choices),
    );
    if (entries.length === 0)
      return [
        {
          ...section,
          entries,
          purpose: "These files cannot hold layers. Choose one network to get them.",
        },
      ];
    if (section.title !== "Picture") return [{ ...section, entries }];
    return hasOnlyCharts ? [] : [{ ...section, ...viewPicture.value }];
  });
  const isUnseen = hasOnlyCharts || (tab !== "explore" && !viewPicture.value);
  return (
    <Dialog title="Export" class="export">
      {hasCharts && <ChartExports onSave={report} />}
      {isUnseen && scene.value && (
        <p>
          The files below hold {networkName(scene.value)} at η {etaText(eta.value)}, as Explore
          shows it.
        </p>
      )}
      {shown.value?.own && (
        <p class="caution">
          These files hold your own partition. The tables for every η and the lists of links do not.
        </p>
      )}
      {sections.map(({ title, purpose, entries }) => (
        <section key={title}>
          <h3>{title}</h3>
          <div class="row">
            {entries.map(button)}
            {title === "Picture" && graph && isLarge(graph) && (
              <label>
                <input
                  type="checkbox"
                  checked={everyNode}
                  onChange={() => setEveryNode(!everyNode)}
                />{" "}
                Draw every node
              </label>
            )}
          </div>
          <p class="quiet">{purpose}</p>
        </section>
      ))}
      <section>
        <h3>Your report</h3>
        <div class="row">
          <button type="button" class="button" disabled={!shown.value} onClick={showMethods}>
            Methods paragraph…
          </button>
        </div>
        <p class="quiet">
          A paragraph that says how this result was found. It names the settings, the version of
          Etascope and the paper to cite.
        </p>
      </section>
      <label>
        <input
          type="checkbox"
          checked={margins}
          disabled={layered.value}
          onChange={() => setMargins(!margins)}
        />{" "}
        Add each node’s margin to “Nodes at this η”, GraphML and GEXF
        {layered.value && " (not with layers)"}
      </label>
      <label>
        <input type="checkbox" checked={stability} onChange={() => setStability(!stability)} /> Add
        stability to “Nodes at this η”, “Modules”, GraphML and GEXF
      </label>
      {explorer?.pathFinished.value === false && (
        <p class="quiet">
          The search has not covered every η yet. The files hold the best partitions found so far.
        </p>
      )}
      {status}
    </Dialog>
  );
}
