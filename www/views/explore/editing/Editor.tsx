import { useMemo } from "preact/hooks";
import { ScaleReset } from "../../../controls/ScaleReset.tsx";
import { counted } from "../../../controls/wording.ts";
import { singleNodePhrase } from "../../../state/modules/titles.ts";
import type { Shown } from "../../../state/own-partition/shown.ts";
import { editing, goal, multilevel, select, selection, shown } from "../../../state/page.ts";
import type { Scene } from "../../../state/scene/scene-types.ts";
import { inLesson } from "../in-lesson.ts";
import { Actions } from "./Actions.tsx";
import { MoveButton, moduleNames } from "./MoveButton.tsx";
import { MoveCosts } from "./MoveCosts.tsx";
import { Puzzles } from "./Puzzles.tsx";
import { Scores, ScoresToMark } from "./Scores.tsx";
import "./editor.css";

const MOST_TARGETS = 30;

/** Modules that these nodes are linked with, and then the others by falling flow. */
function targetsOf({ graph }: Scene, { partition }: Shown, nodes: readonly number[]): number[] {
  const { modules, moduleCount } = partition;
  const chosen = new Set(nodes);
  const linked = new Set<number>();
  for (const [link, source] of graph.sources.entries()) {
    const target = graph.targets[link];
    if (chosen.has(source) || chosen.has(target)) linked.add(modules[source]).add(modules[target]);
  }
  const largest = Array.from({ length: Math.min(moduleCount, MOST_TARGETS) }, (_, i) => i + 1);
  return [...new Set([...[...linked].sort((a, b) => a - b), ...largest])]
    .filter((module) => nodes.some((node) => modules[node] !== module))
    .slice(0, MOST_TARGETS);
}

function Selected({ scene, shown }: { scene: Scene; shown: Shown }) {
  const nodes = selection.value;
  const names = useMemo(() => moduleNames(scene, shown), [shown.partition]);
  const targets = useMemo(() => targetsOf(scene, shown, nodes), [shown.partition, nodes]);
  const single = nodes.length === 1;
  return (
    <div class="selected">
      <header>
        <h2>
          {single
            ? `Why is ${singleNodePhrase(scene.graph.names[nodes[0]])} here?`
            : `Move ${counted(nodes.length, "node")} to`}
        </h2>
        <button type="button" class="plain" aria-label="Select nothing" onClick={() => select([])}>
          ×
        </button>
      </header>
      {single ? (
        <MoveCosts scene={scene} shown={shown} names={names} node={nodes[0]} />
      ) : (
        <div class="buttons">
          {[...targets, undefined].map((module) => (
            <MoveButton key={module ?? 0} module={module} names={names} shown={shown} />
          ))}
        </div>
      )}
    </div>
  );
}

function Game({ scene, shown }: { scene: Scene; shown?: Shown }) {
  // A lesson has a heading of its own, and a puzzle would lead out of it.
  const heading = !inLesson.value && <Puzzles scene={scene} />;
  return (
    <>
      {heading}
      {shown && goal.value && <ScoresToMark shown={shown} goal={goal.value} />}
      {shown && !goal.value && <Scores shown={shown} />}
      {shown && <Actions shown={shown} />}
    </>
  );
}

/** "Why is it here?" for the selected node, and the user's own partition while they edit it. */
export function Editor({ scene }: { scene: Scene }) {
  const selected = selection.value.length > 0;
  if (!shown.value && !editing.value) return null;
  // A move is scored with two levels, and would lose to a hierarchy for that alone.
  if (multilevel.value) {
    const view = editing.value ? "Beat the optimizer" : "The table of moves";
    return (
      <section class="editor" aria-label="Moving nodes" tabIndex={-1}>
        <ScaleReset view={view} lacks={["multilevel"]} />
      </section>
    );
  }
  return (
    <section class="editor" aria-label="Moving nodes" tabIndex={-1}>
      {editing.value && <Game scene={scene} shown={shown.value} />}
      {selected && shown.value ? (
        <Selected scene={scene} shown={shown.value} />
      ) : (
        <p class="selected quiet">
          Drag a node into a module. Click a node to see what each move would cost. To select
          several nodes, draw a loop around them. With the keyboard, go to the network, press N or P
          to reach a node, and press Enter.
        </p>
      )}
    </section>
  );
}
