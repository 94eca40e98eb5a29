// A run of Girvan and Newman's method, put into words for the player.
import { counted, fixed } from "../../../controls/wording.ts";
import type { GirvanNewman } from "../../../engine/analyses.ts";
import type { Partition } from "../../../engine/records.ts";
import type { Graph } from "../../../network/types.ts";
import { clipped, nodePhrase } from "../../../state/modules/titles.ts";
import { cutAt, splitSteps, treesOf } from "./dendrogram-tree.ts";
import type { Recording, Step } from "./recording.ts";

const START =
  "A link’s betweenness is the number of shortest paths that go through the link. Thicker links have higher betweenness. At each step, the link with the highest betweenness is removed.";

const betweennessText = (value: number) => fixed(value, 1).replace(/\.0$/, "");

/** The pieces that are left after a step, scored as modules. */
export function partitionAfter({ partitions, removals }: GirvanNewman, step: number): Partition {
  return partitions[step && removals[step - 1].pieces];
}

export function girvanNewmanRecording(run: GirvanNewman, { names }: Graph): Recording {
  const trees = treesOf(run);
  const last = run.removals.length;

  function outcomeOf(step: number, ends: readonly number[]): string {
    const { moduleCount } = partitionAfter(run, step);
    if (step === last) return "No link is left, and every node is alone.";
    const sizes = cutAt(trees, step)
      .filter(({ from, nodes }) => from === step && ends.some((end) => nodes.includes(end)))
      .map(({ nodes }) => nodes.length);
    return sizes.length === 0
      ? "No module splits yet. Betweenness is computed again."
      : `A module splits into parts of ${sizes[0]} and ${counted(sizes[1], "node")}, so there are now ${moduleCount} modules.`;
  }

  function stepAt(step: number): Step {
    const modules = new Uint32Array(names.length);
    for (const { nodes, module } of cutAt(trees, step)) {
      for (const node of nodes) modules[node] = module;
    }
    if (step === 0) return { phase: "Start", sentence: START, modules, options: [] };
    const { highest } = run.removals[step - 1];
    const options = highest.map(([link, betweenness], place) => ({
      name: run.links[link].map((end) => clipped(names[end])).join(" – "),
      value: betweennessText(betweenness),
      chosen: place === 0,
      link: place === 0 ? run.links[link] : undefined,
    }));
    const ends = run.links[highest[0][0]];
    const between = ends.map((end) => nodePhrase(names[end])).join(" and ");
    const isTied = highest[1]?.[1] > highest[0][1] * (1 - 1e-9);
    const rank = isTied ? "is one of several with" : "has";
    const next = options[1] && !isTied ? ` (the next has ${options[1].value})` : "";
    const sentence = `The link between ${between} ${rank} the highest betweenness, ${options[0].value}${next}, and is removed. ${outcomeOf(step, ends)}`;
    return { phase: step === last ? "End" : "Removing links", sentence, modules, options };
  }

  return {
    last,
    stepAt,
    skips: { to: splitSteps(run), text: "Next split" },
    columns: ["Top links before this step", "Betweenness"],
    girvanNewman: run,
  };
}
