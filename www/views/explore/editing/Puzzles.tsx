import { signal } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import { unknownName } from "../../../state/choices.ts";
import { addressIsAhead, amend, extras, setExtra } from "../../../state/history.ts";
import { notify } from "../../../state/notices.ts";
import { edit } from "../../../state/own-partition/edits.ts";
import { goal } from "../../../state/own-partition/goal.ts";
import { requested, type Scene } from "../../../state/scene.ts";
import { select } from "../../../state/selection.ts";
import { progress } from "./progress.ts";
import { isSetUp, PUZZLES, type Puzzle, puzzleLink } from "./puzzles.ts";

const solved = signal<ReadonlySet<Puzzle>>(new Set());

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
      return location.replace(puzzleLink(puzzle, extras.peek()));
    }
    leave();
    if (puzzle) return;
    const known = PUZZLES.map((each) => each.id);
    const text = `Part of the address was ignored: ${unknownName("puzzle", known, id)}`;
    notify({ kind: "note", text });
  });
  useLayoutEffect(() => {
    if (!playing) return;
    goal.value = playing;
    select([]);
    return () => {
      if (goal.peek() === playing) goal.value = undefined;
    };
  }, [playing]);
  return playing;
}

/** The editor's heading, with the puzzles to choose from. */
export function Puzzles({ scene }: { scene: Scene }) {
  const playing = useAskedPuzzle(scene);
  const reached = playing && goal.value === playing && progress.value?.reached;
  useLayoutEffect(() => {
    if (reached) solved.value = new Set(solved.peek()).add(playing);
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
            href={puzzleLink(puzzle, extras.value)}
            title={puzzle.title}
            aria-label={`Puzzle ${at + 1}: ${puzzle.title}${solved.value.has(puzzle) ? ", solved" : ""}`}
            aria-current={puzzle === playing ? "step" : undefined}
          >
            {solved.value.has(puzzle) ? "✓" : at + 1}
          </a>
        ))}
      </nav>
      {playing && <p class="task">{playing.task}</p>}
    </>
  );
}
