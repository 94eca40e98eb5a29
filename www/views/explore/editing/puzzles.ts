// Poor partitions of the examples to start from. The mark is the best code that the search finds.
import { readAddress, writeAddress } from "../../../state/address.ts";
import { OWN_COLOURS } from "../../../state/picture/picture-memory.ts";
import type { Scene } from "../../../state/scene/scene-types.ts";
import { hasChoices } from "../../../state/settings/same-choices.ts";

export interface Puzzle {
  /** The value of `puzzle` in the address. */
  readonly id: string;
  readonly title: string;
  readonly task: string;
  readonly example: string;
  readonly eta: number;
  /** As the address's `own`. */
  readonly start: string;
}

/** From easy to hard. */
export const PUZZLES: readonly Puzzle[] = [
  {
    id: "two-nodes",
    title: "Two nodes astray",
    task: "Two nodes are in the wrong modules. Drag each into the module of the nodes that it is linked to.",
    example: "four-shapes",
    eta: 0,
    start: "1.33131111222322",
  },
  {
    id: "labels",
    title: "Labels cost bits",
    task: "These modules fit the links. But η is 3, so each bit of label mixing counts three times. Move nodes so that labels mix less.",
    example: "four-shapes",
    eta: 3,
    start: "1.22223333111111",
  },
  {
    id: "arrows",
    title: "Follow the arrows",
    task: "These modules contain the heavy links, but the walker leaves them quickly. Follow the arrows: where does the walker go round in a loop?",
    example: "loops",
    eta: 0,
    start: "1.122222233333344444455555511111",
  },
  {
    id: "club",
    title: "Sort the club",
    task: "Every third member is in the wrong module. Move each of them to their friends.",
    example: "karate",
    eta: 0,
    start: "1.1131323111331112332111212212212212",
  },
  {
    id: "local-optimum",
    title: "No single move helps",
    task: "Moving any one node makes this code longer. But a shorter code exists: move several nodes to find it.",
    example: "karate",
    eta: 0,
    start: "1.2232222213222211221212111111111111",
  },
];

const choicesOf = ({ example }: Puzzle) => readAddress(`example=${example}`).choices;

/** Whether the scene has the puzzle's network and model. */
export const isSetUp = (puzzle: Puzzle, scene: Scene) => hasChoices(scene, choicesOf(puzzle));

/** The address of a puzzle with this partition. What belongs to the shell stays. */
export function puzzleLink(
  puzzle: Puzzle,
  extras: Readonly<Record<string, string>>,
  own = puzzle.start,
): string {
  const { colour: _colour, [OWN_COLOURS]: _ownColours, ...kept } = extras;
  return writeAddress({
    choices: choicesOf(puzzle),
    eta: puzzle.eta,
    own,
    extras: { ...kept, edit: "1", puzzle: puzzle.id },
  });
}
