import { useEffect, useMemo, useState } from "preact/hooks";
import { counted } from "../../../controls/wording.ts";
import { colourBy, pointedModule } from "../../../state/page.ts";
import { StabilityHeading } from "../how-sure/ModuleStability.tsx";
import { inLesson } from "../in-lesson.ts";
import { onDemand } from "../on-demand.tsx";
import { fitting, type Listed, lookingCloser, sorting } from "../panel-state.ts";
import { ModuleTree } from "./ModuleTree.tsx";
import { MAIN_SHARE, mainModuleCount, topModules } from "./main-modules.ts";
import { PageLinks } from "./PageLinks.tsx";
import "./module-list.css";

/** More main modules than this are more than anyone can read, and than there are colours. */
const MOST_READ = 20;
/** Past this many, a count of all modules hides that a few of them are nearly the whole network. */
const MOST_LISTED = 25;

/** Up to this many nodes, the picture shows how large each module is, so rows need no numbers. */
const MOST_SEEN = 100;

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
  const listing = showsApart && apart.length > 0 ? apart : body;
  const main = mainModuleCount(modules, body);
  const fewMain = main <= MOST_READ && body.length > MOST_LISTED;
  const isBrief =
    scene.graph.names.length <= MOST_SEEN &&
    !lookingCloser.value &&
    !inLesson.value &&
    colourBy.value !== "stability";
  const noun = partition.parents.length > 0 ? "top module" : "module";
  return (
    <section class={isBrief ? "module-list brief" : "module-list"} data-control="modules">
      <header>
        <h2 tabIndex={-1}>
          {fewMain ? counted(main, `main ${noun}`) : counted(body.length, noun)}
        </h2>
        <PageLinks />
      </header>
      {(fewMain || apart.length > 0) && (
        <p class="aside" data-testid="other-modules">
          {fewMain &&
            `They have ${100 * MAIN_SHARE}% of the visits. The other ${(body.length - main).toLocaleString("en")} are small. `}
          {apart.length > 0 && (
            <button type="button" class="link" onClick={() => showApart(!showsApart)}>
              {showsApart ? "‹ Back from the " : ""}
              {apart.length.toLocaleString("en")} {showsApart ? "" : "more "}in small separate
              pieces
            </button>
          )}
        </p>
      )}
      {scene.choices.multilevel && <HierarchyNote partition={partition} />}
      {(main > MOST_READ || fitting.value) && <FewerModules listed={listed} />}
      {!inLesson.value && !isBrief && <StabilityHeading />}
      {sorting.value ? (
        <SortedModules listed={listed} modules={listing} />
      ) : (
        <ModuleTree listed={listed} modules={listing} />
      )}
    </section>
  );
}
