import type { Scene } from "../../state/scene.ts";
import { Fold } from "./Fold.tsx";

/** What was merged, dropped, guessed or left unmatched. */
export function NoteList({ scene: { loaded, model } }: { scene: Scene }) {
  const notes = [...new Set([...loaded.dataset.notes, ...model.notes])];
  if (notes.length === 0) return null;
  return (
    <ul class="notes" data-testid="notes">
      {notes.map((note) => (
        <li key={note}>{note}</li>
      ))}
    </ul>
  );
}

/** Where the data and the method come from. The notes on a user's own files stand in full view. */
export function Notes({ scene }: { scene: Scene }) {
  const { example } = scene.loaded;
  return (
    <Fold title={example ? "Source, licence and notes" : "Method"} state="">
      {example && (
        <p data-testid="source">
          {example.source} {example.licence}
        </p>
      )}
      {example && <NoteList scene={scene} />}
      <p class="quiet">
        The method is from Scott Emmons and Peter J. Mucha,{" "}
        <a href="https://doi.org/10.1103/PhysRevE.100.022301">Map equation with metadata</a> (2019).
      </p>
    </Fold>
  );
}
