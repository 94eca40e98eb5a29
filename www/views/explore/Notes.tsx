import { counted } from "../../controls/wording.ts";
import type { Scene } from "../../state/scene.ts";
import { Fold } from "./Fold.tsx";

/** What was merged, dropped or guessed, and where the data and the method come from. */
export function Notes({ scene: { loaded, model } }: { scene: Scene }) {
  const { example } = loaded;
  const notes = [...new Set([...loaded.dataset.notes, ...model.notes])];
  return (
    <Fold
      title={example ? "Source, licence and notes" : "Notes"}
      open={!example && notes.length > 0}
      state={notes.length > 0 ? counted(notes.length, "note") : ""}
    >
      {notes.length > 0 && (
        <ul data-testid="notes">
          {notes.map((note) => (
            <li key={note}>{note}</li>
          ))}
        </ul>
      )}
      {example && <p data-testid="source">{`${example.source} ${example.licence}`}</p>}
      <p class="quiet">
        The method is from Scott Emmons and Peter J. Mucha,{" "}
        <a href="https://doi.org/10.1103/PhysRevE.100.022301">Map equation with metadata</a> (2019).
      </p>
    </Fold>
  );
}
