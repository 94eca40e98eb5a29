import { useState } from "preact/hooks";
import { MENU } from "../export/menu.ts";
import { viewPicture } from "../export/view-picture.ts";
import { isLarge } from "../network/layout/size.ts";
import { storedDrawings } from "../state/own-files.ts";
import { shown } from "../state/own-partition/shown.ts";
import { forgetNamesOfFiles } from "../state/saved/module-names.ts";
import { forgetAll } from "../state/saved/store.ts";
import { multilevel, scene } from "../state/scene.ts";
import { Dialog } from "./Dialog.tsx";
import { useDownload } from "./use-download.tsx";

function Storage() {
  const [outcome, setOutcome] = useState<string>();
  const forget = () =>
    forgetAll()
      .then(() => {
        forgetNamesOfFiles();
        storedDrawings.value = [];
      })
      .then(
        () => setOutcome("This browser now keeps none of your files."),
        () => setOutcome("This browser’s storage could not be reached."),
      );
  return (
    <div class="row end storage">
      <p role="status" class="quiet">
        {outcome ?? "This browser keeps your files and drawings, so that a reload finds them."}
      </p>
      <button type="button" class="button" onClick={forget}>
        Forget them
      </button>
    </div>
  );
}

export function ExportDialog() {
  const [everyNode, setEveryNode] = useState(false);
  const [margins, setMargins] = useState(false);
  const { button, status } = useDownload(!everyNode, margins);
  const { graph, explorer } = scene.value ?? {};
  const sections = MENU.map((section) =>
    section.title === "Picture" ? { ...section, ...viewPicture.value } : section,
  );
  return (
    <Dialog title="Export" class="export">
      {shown.value?.own && (
        <p class="caution">
          These files hold your own partition, except the path’s two tables and the links.
        </p>
      )}
      {sections.map(({ title, purpose, entries }) => (
        <section key={title}>
          <h3>{title}</h3>
          <div class="row">
            {entries.filter((entry) => multilevel.value || !entry.forHierarchy).map(button)}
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
      <label>
        <input type="checkbox" checked={margins} onChange={() => setMargins(!margins)} /> Add each
        node’s margin to the nodes at this η, GraphML and GEXF
      </label>
      {explorer?.pathFinished.value === false && (
        <p class="quiet">The path is not finished. Files hold the best found so far.</p>
      )}
      {status}
      <Storage />
    </Dialog>
  );
}
