import { useEffect, useMemo, useState } from "preact/hooks";
import { counted } from "../../../controls/wording.ts";
import { shapes } from "../../../state/appearance.ts";
import { pointedModule } from "../../../state/selection.ts";
import { onDemand } from "../on-demand.tsx";
import { fitting, type Listed, type Page, showPage, sorting } from "../panel-state.ts";
import { ModuleTree } from "./ModuleTree.tsx";
import { mainModuleCount, topModules } from "./pieces.ts";
import "./module-list.css";

/** More main modules than this are more than anyone can read, and than there are colours. */
const MOST_READ = 20;

const FewerModules = onDemand(
  "The offer of larger modules",
  async () => (await import("./FewerModules.tsx")).FewerModules,
);
const HierarchyNote = onDemand(
  "The note on hierarchies",
  async () => (await import("./HierarchyNote.tsx")).HierarchyNote,
);
const SortedModules = onDemand(
  "The filter",
  async () => (await import("./SortedModules.tsx")).SortedModules,
);

function PageLink({ to, children }: { to: Page; children: string }) {
  return (
    <button type="button" class="link" data-focus={to} onClick={() => showPage(to)}>
      {children}
    </button>
  );
}

/** The modules, with the ways to the panel's other pages. Pointing at one lights it on the canvas. */
export function ModuleList({ listed }: { listed: Listed }) {
  const { scene, partition, modules } = listed;
  const { body, apart } = useMemo(() => topModules(modules, scene.graph), [modules]);
  const [showsApart, showApart] = useState(false);
  // In another partition the same number is another module.
  useEffect(
    () => () => {
      pointedModule.value = 0;
    },
    [partition],
  );
  const toggleSorting = () => {
    sorting.value = sorting.value ? undefined : { order: "flow", query: "" };
  };
  const listing = showsApart && apart.length > 0 ? apart : body;
  const nested = partition.parents.length > 0;
  return (
    <section class="module-list" data-control="modules">
      <header>
        <h2>{counted(body.length, nested ? "top module" : "module")}</h2>
        <div class="page-links">
          <button
            type="button"
            class="link"
            aria-expanded={!!sorting.value}
            onClick={toggleSorting}
          >
            Filter
          </button>
          {shapes.value && <PageLink to="labels">Labels</PageLink>}
          <PageLink to="moved">Moved</PageLink>
          <PageLink to="nodes">Nodes</PageLink>
        </div>
      </header>
      {apart.length > 0 && (
        <label class="aside" data-testid="pieces">
          and {apart.length.toLocaleString("en")} in small separate pieces of the network{" "}
          <input type="checkbox" checked={showsApart} onChange={() => showApart(!showsApart)} />{" "}
          list those
        </label>
      )}
      {scene.choices.multilevel && <HierarchyNote partition={partition} />}
      {(mainModuleCount(modules, body) > MOST_READ || fitting.value) && (
        <FewerModules listed={listed} />
      )}
      {sorting.value ? (
        <SortedModules listed={listed} modules={listing} />
      ) : (
        <ModuleTree listed={listed} modules={listing} />
      )}
    </section>
  );
}
