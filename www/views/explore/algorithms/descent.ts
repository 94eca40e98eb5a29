// A recorded descent, ours or Louvain's, put into words for the player.
import { counted, etaText, fixed } from "../../../controls/wording.ts";
import type { Attempts, DescentStep } from "../../../engine/analyses.ts";
import type { Graph } from "../../../network/types.ts";
import { nodePhrase } from "../../../state/modules/titles.ts";
import { decimal } from "../terms/rates.ts";
import type { Option, Recording, Step } from "./recording.ts";
import { numbering, replay, type Standing, sizesOf } from "./replay.ts";

/** How the sentences speak of what the algorithm wants. */
export interface Goal {
  readonly score: string;
  readonly title: string;
  readonly improve: string;
  readonly unit: string;
  readonly gainHeading: string;
  readonly refines: boolean;
}

/** Without an η, the title says nothing of it. */
export const shorterCode = (eta?: number): Goal => ({
  score: "L",
  title: eta === undefined ? "L" : `L at η ${etaText(eta)}`,
  improve: "shorten",
  unit: " bits",
  gainHeading: "Bits saved",
  refines: true,
});

export const HIGHER_MODULARITY: Goal = {
  score: "modularity",
  title: "Modularity",
  improve: "raise",
  unit: "",
  gainHeading: "Gain in modularity",
  refines: false,
};

/** A smaller gain is rounding. */
const NO_GAIN = 1e-12;

function gainText(gain: number): string {
  if (gain === -Infinity) return "not allowed";
  return Math.abs(gain) < NO_GAIN ? "0" : `${gain < 0 ? "−" : "+"}${decimal(Math.abs(gain))}`;
}

/** A node's own name keeps its spelling. */
const capitalized = (text: string) =>
  text.replace(/^(node|the) /, (word) => word[0].toUpperCase() + word.slice(1));

/** A link from one of the `nodes` to a node for which `isTarget` holds. */
function linkFrom(
  { sources, targets }: Graph,
  nodes: readonly number[],
  isTarget: (node: number) => boolean,
): Option["link"] {
  const moving = new Set(nodes);
  for (const [link, source] of sources.entries()) {
    const target = targets[link];
    if (moving.has(source) && isTarget(target)) return [source, target];
    if (moving.has(target) && isTarget(source)) return [target, source];
  }
  return undefined;
}

/** `places` are the modules or the groups before the step, and `kind` is the word for one. */
function optionsOf(
  graph: Graph,
  { nodes, tried, chosen }: Attempts,
  places: readonly number[],
  kind: string,
): Option[] {
  const sizes = sizesOf(places);
  const options = tried.map(({ beside, gain }, index) => {
    const outcome = { gain, value: gainText(gain), chosen: index === chosen };
    if (beside === undefined) return { ...outcome, name: "a new module" };
    const link = linkFrom(graph, nodes, (node) => places[node] === places[beside]);
    const name = nodePhrase(graph.names[link?.[1] ?? beside]);
    const isAlone = sizes.get(places[beside]) === 1;
    return {
      ...outcome,
      link: link ?? ([nodes[0], beside] as const),
      name: isAlone ? name : `the ${kind} of ${name}`,
    };
  });
  return options.sort((a, b) => Number(b.chosen) - Number(a.chosen) || b.gain - a.gain);
}

function whoMoves({ names }: Graph, { nodes }: Attempts): string {
  const first = nodePhrase(names[nodes[0]]);
  return capitalized(nodes.length === 1 ? first : `the group of ${first} (${nodes.length} nodes)`);
}

function moveSentence(who: string, options: readonly Option[], goal: Goal): string {
  const [best] = options;
  if (!best) return `${who} has no link to another module, so it stays.`;
  const tries = `${who} tries ${counted(options.length, "move")}`;
  if (!best.chosen) {
    const none = options.length === 1 ? "That would not" : "None would";
    return `${tries}. ${none} ${goal.improve} ${goal.score}, so it stays where it is.`;
  }
  const choice = best.link ? `joins ${best.name}` : "leaves for a new module of its own";
  return `${tries}, and ${choice}. That ${goal.improve}s ${goal.score} by ${best.value.replace("+", "")}${goal.unit}.`;
}

function refineSentence(who: string, [best]: readonly Option[]): string {
  const outcome = best.chosen
    ? `It joins ${best.name}, because this saves the most bits`
    : "It joins no group, because no group saves bits";
  return `${who} looks for a group inside its own module. ${outcome} when each group is counted as a module.`;
}

function mergeSentence(count: number, wholeModules: boolean, goal: Goal): string {
  if (!wholeModules) {
    return `Each group is merged into one node, so there are now ${counted(count, "node")}. From now on a group moves as a whole.`;
  }
  const reason = goal.refines
    ? "Too few nodes have joined a group, so each whole module"
    : "No more moves help. Each module";
  return `${reason} is merged into one node, so there are now ${counted(count, "node")}. From now on such a group moves as a whole.`;
}

const PHASES = {
  pass: "Moving nodes",
  move: "Moving nodes",
  refinement: "Refining",
  refine: "Refining",
  merge: "Merging",
};

export function descentRecording(
  steps: readonly DescentStep[],
  graph: Graph,
  goal: Goal,
): Recording {
  const standings = replay(steps, graph.names.length);
  const numbered = numbering(standings);
  const last = steps.length;
  const scores = [...steps, steps[last - 1]].map(({ score }) => score);
  const scoreAt = (step: number) => `${goal.score} is ${fixed(scores[step], 3)}${goal.unit}`;
  const linked = new Set([...graph.sources, ...graph.targets]);
  // As elsewhere in the page, a node without links is in no module.
  const countOf = (numbers: readonly number[]) =>
    new Set(numbers.filter((_, node) => linked.has(node))).size;

  function wordsAt(step: number, { groups }: Standing): Omit<Step, "modules"> {
    const { action } = steps[step];
    const areMerged = action.kind === "move" && new Set(groups).size < groups.length;
    const plain = { phase: areMerged ? "Moving groups" : PHASES[action.kind], options: [], groups };
    if (step === 0) {
      const sentence = `Every node starts alone in a module of its own, and ${scoreAt(0)}. One node after another will try to move into the modules of its neighbours.`;
      return { ...plain, phase: "Start", sentence };
    }
    switch (action.kind) {
      case "pass":
        return {
          ...plain,
          sentence:
            "No group is left to merge. The groups are now taken apart, and single nodes try to move again.",
        };
      case "refinement":
        return {
          ...plain,
          sentence:
            "No more moves help. Now each module is divided into small linked groups, so that a part of a module can move later. The modules and L stay as they are.",
        };
      case "merge":
        return { ...plain, sentence: mergeSentence(countOf(groups), action.whole_modules, goal) };
      default: {
        const [before, who, isMove] = [
          standings[step - 1],
          whoMoves(graph, action),
          action.kind === "move",
        ];
        const options = isMove
          ? optionsOf(graph, action, before.modules, "module")
          : optionsOf(graph, action, before.groups, "group");
        const sentence = isMove ? moveSentence(who, options, goal) : refineSentence(who, options);
        return { ...plain, options, sentence, nodes: action.nodes };
      }
    }
  }

  function stepAt(step: number): Step {
    const standing = standings[Math.min(step, last - 1)];
    const modules = numbered(standing.modules);
    if (step < last) return { ...wordsAt(step, standing), modules };
    const ends = goal.refines
      ? "This run of the search ends"
      : "No group moves any more. The method ends";
    const sentence = `${ends} with ${counted(countOf(standing.modules), "module")}, and ${scoreAt(last)}.`;
    return { phase: "End", sentence, modules, options: [] };
  }

  const phaseStarts = steps.flatMap(({ action }, step) => ("tried" in action ? [] : [step]));
  return {
    last,
    stepAt,
    skips: { to: [...phaseStarts, last], text: "Next phase" },
    columns: ["Tries to join", goal.gainHeading],
    scores: { title: goal.title, values: scores },
  };
}
