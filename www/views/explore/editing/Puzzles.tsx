import { useLayoutEffect } from "preact/hooks";
import { notify } from "../../../state/messages/notices.ts";
import {
  addGoalMove,
  addressIsAhead,
  amend,
  edit,
  extras,
  goal,
  ownPartition,
  requested,
  select,
  setExtra,
  setGoal,
} from "../../../state/page.ts";
import type { Scene } from "../../../state/scene/scene-types.ts";
import { unknownName } from "../../../state/settings/rules.ts";
import { progress } from "./progress.ts";
import { isSolved, keepMoves, keepSolved, keptMoves } from "./puzzle-records.ts";
import { isSetUp, PUZZLES, type Puzzle, puzzleLink } from "./puzzles.ts";

/** The address of a puzzle as the user left it. */
function linkTo(puzzle: Puzzle): string {
  const { list, at } = keptMoves(puzzle);
  return puzzleLink(puzzle, extras.value, list[at].text);
}

/** The address of the user's own partition, while a puzzle is about to take its place. */
let replaced: string | undefined;

function offerWayBack(): void {
  const hash = replaced;
  replaced = undefined;
  if (!hash) return;
  notify({
    kind: "note",
    text: "The puzzle now shows in place of your own partition.",
    action: { label: "Back to my partition", run: () => location.assign(hash) },
  });
}

function leave(): void {
  amend(() => {
    setExtra("edit", "1");
    setExtra("puzzle", undefined);
  });
}

/** Starts the puzzle that a short link names, and leaves one whose data the user has changed. */
function useAskedPuzzle(scene: Scene): Puzzle | undefined {
  const { puzzle: id, edit: begun } = extras.value;
  const puzzle = PUZZLES.find((each) => each.id === id);
  const playing = puzzle && begun && edit.value.text && isSetUp(puzzle, scene) ? puzzle : undefined;
  const loading = Boolean(requested.value);
  useLayoutEffect(() => {
    if (id === undefined || playing || loading || addressIsAhead()) return;
    if (puzzle && (!begun || isSetUp(puzzle, scene))) {
      return location.replace(linkTo(puzzle));
    }
    leave();
    if (puzzle) return;
    const known = PUZZLES.map((each) => each.id);
    const text = `Part of the address was ignored: ${unknownName("puzzle", known, id)}`;
    notify({ kind: "note", text });
  });
  useLayoutEffect(() => {
    if (!playing) return;
    select([]);
    offerWayBack();
    const { eta, start } = playing;
    return setGoal({ eta, start, keep: (moves) => keepMoves(playing, moves) }, keptMoves(playing));
  }, [playing]);
  // A link or Back may bring another partition. It counts as a move, so that Undo takes it back.
  useLayoutEffect(() => {
    if (playing && !loading && ownPartition.peek()) addGoalMove(edit.peek());
  }, [playing, loading, ownPartition.value]);
  return playing;
}

/** The editor's heading, with the puzzles to choose from. */
export function Puzzles({ scene }: { scene: Scene }) {
  const playing = useAskedPuzzle(scene);
  const reached = playing && goal.value?.start === playing.start && progress.value?.reached;
  useLayoutEffect(() => {
    if (reached) keepSolved(playing);
  }, [reached, playing]);
  const next = reached ? PUZZLES[PUZZLES.indexOf(playing) + 1] : undefined;
  return (
    <>
      <h2>{playing?.title ?? "Beat the optimizer"}</h2>
      <nav class="puzzles" aria-label="Puzzles">
        <span>{playing ? "Puzzle" : "Or try a puzzle"}</span>
        {PUZZLES.map((puzzle, at) => (
          <a
            key={puzzle.id}
            class={puzzle === next ? "button primary" : "button"}
            href={linkTo(puzzle)}
            title={puzzle.title}
            onClick={() => {
              replaced = !playing && edit.peek().text ? location.hash : undefined;
            }}
            aria-label={`Puzzle ${at + 1}: ${puzzle.title}${isSolved(puzzle) ? ", solved" : ""}`}
            aria-current={puzzle === playing ? "step" : undefined}
          >
            {isSolved(puzzle) ? "✓" : at + 1}
          </a>
        ))}
      </nav>
      {playing && <p class="task">{playing.task}</p>}
    </>
  );
}
