import type { Scene } from "../../state/scene/scene-types.ts";
import { Fold } from "./Fold.tsx";
import { mostImportantFirst } from "./note-order.ts";

/** What was merged, dropped, guessed or left unmatched. */
export function notesOf({ loaded, model }: Scene): string[] {
  return mostImportantFirst([...new Set([...loaded.dataset.notes, ...model.notes])]);
}

export function NoteList({ notes, shown = Infinity }: { notes: string[]; shown?: number }) {
  if (notes.length === 0) return null;
  return (
    <ul class="notes" data-testid="notes">
      {notes.map((note, at) => (
        <li key={note} hidden={at >= shown}>
          {note}
        </li>
      ))}
    </ul>
  );
}

let licencesInFile: string | undefined;

/** The build writes the licences beside the site, and into the single file. */
function licencesAddress(): string {
  if (import.meta.env.MODE !== "single-file") return "licences.txt";
  licencesInFile ??= URL.createObjectURL(
    new Blob([document.getElementById("licences")?.textContent ?? ""], {
      type: "text/plain;charset=utf-8",
    }),
  );
  return licencesInFile;
}

/** Where the data and the method come from. The notes on a user's own files are in `FileNotes`. */
export function Notes({ scene }: { scene: Scene }) {
  const { example } = scene.loaded;
  return (
    <Fold title={example ? "Source" : "Method"}>
      {example && (
        <p data-testid="source">
          {example.source} {example.licence}
        </p>
      )}
      {example && <NoteList notes={notesOf(scene)} />}
      <p class="quiet">
        The method is from Scott Emmons and Peter J. Mucha,{" "}
        <a href="https://doi.org/10.1103/PhysRevE.100.022301">Map equation with metadata</a> (2019).{" "}
        {!import.meta.env.DEV && (
          <a href={licencesAddress()} target="_blank" rel="noopener">
            Licences
          </a>
        )}
      </p>
    </Fold>
  );
}
