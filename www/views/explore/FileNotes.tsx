// How the user's files were read, and the ways to have them read otherwise.
import { useState } from "preact/hooks";
import { readAgain } from "../../state/files/open-files.ts";
import { amendExtra, choose, extras, mode } from "../../state/page.ts";
import type { Scene } from "../../state/scene/scene-types.ts";
import { isDrawing } from "../../state/settings/choices.ts";
import { NoteList, notesOf } from "./Notes.tsx";
import { onDemand } from "./on-demand.tsx";

/** More notes or files than these would take too much room from the network. */
const AT_FIRST = 3;
/** On such a screen, only the most important note shows at first. */
const LOW_SCREEN = "(max-height: 760px)";

const CorrectButton = onDemand(
  "The button for corrections",
  async () => (await import("./DataEdits.tsx")).CorrectButton,
);

const HideNames = onDemand(
  "The switch that hides names",
  async () => (await import("./DataEdits.tsx")).HideNames,
);

const SliceChoice = onDemand(
  "The choice of slices",
  async () => (await import("./layers/SliceChoice.tsx")).SliceChoice,
);

function Action({ text, run }: { text: string; run(): void }) {
  return (
    <button type="button" class="plain" data-control="open" onClick={run}>
      {text}
    </button>
  );
}

/** What only timed contacts and two-mode data can do. */
function Offers({ scene: { loaded, choices } }: { scene: Scene }) {
  const { taken = [], files = [] } = loaded;
  const sides = taken.find((each) => each.sides.length > 0)?.sides ?? [];
  const side = files.find((file) => file.choices?.project)?.choices?.project;
  const counts = choices.repeats === "sum";
  return (
    <>
      {taken.some(({ layout }) => layout === "contacts") && (
        <Action
          text={counts ? "Count each pair once" : "Count contacts as weights"}
          run={() => choose({ repeats: counts ? undefined : "sum" })}
        />
      )}
      {(choices.slice || taken.some(({ hasTimes }) => hasTimes)) && (
        <SliceChoice slice={choices.slice} />
      )}
      {sides.map((each) => (
        <Action
          key={each}
          text={each === side ? "Show both sides" : `Project onto “${each}”`}
          run={() => readAgain([], { project: each === side ? undefined : each })}
        />
      ))}
    </>
  );
}

export function FileNotes({ scene }: { scene: Scene }) {
  const [all, setAll] = useState(false);
  const notes = notesOf(scene);
  // An example that a table was added to is no file of the user's.
  const taken = (scene.loaded.taken ?? []).filter(({ takenFor }) => takenFor !== "a workspace");
  const tables = taken.filter(({ layout }) => layout);
  const named = all ? taken : taken.slice(0, AT_FIRST);
  const notesAtFirst = matchMedia(LOW_SCREEN).matches ? 1 : AT_FIRST;
  const hasMoreNotes = notes.length > notesAtFirst;
  const more = taken.length - named.length;
  const canClose = mode.value === "present";
  const isClosed = canClose && extras.value.notes === "0";
  // A lesson keeps the network that it describes.
  const isEditable = extras.value.tab !== "lessons";
  return (
    <div class="file-notes">
      <div class="switches">
        {isEditable && <HideNames loaded={scene.loaded} />}
        {canClose && notes.length + taken.length > 0 && (
          <button
            type="button"
            class="plain"
            aria-expanded={!isClosed}
            onClick={() => amendExtra("notes", isClosed ? undefined : "0")}
          >
            {isClosed ? "Notes" : "Close the notes"}
          </button>
        )}
      </div>
      <div hidden={isClosed}>
        <p>
          {taken.length > 0 && (
            <span data-testid="taken">
              <span class="taken">
                Etascope read{" "}
                {named.map(({ file, takenFor }) => `${file} as ${takenFor}`).join(", ")}
                {more > 0 && `, and ${more} more`}.
              </span>
              {tables.length > 0 && (
                <Action text="Set columns or layout…" run={() => readAgain(tables)} />
              )}
              <Offers scene={scene} />
            </span>
          )}
          {isEditable && !isDrawing(scene.choices.source) && (
            <CorrectButton loaded={scene.loaded} />
          )}
        </p>
        <NoteList notes={notes} shown={all ? Infinity : notesAtFirst} />
        {(hasMoreNotes || taken.length > AT_FIRST) && (
          <button type="button" class="plain" aria-expanded={all} onClick={() => setAll(!all)}>
            {all ? "Fewer notes" : hasMoreNotes ? `All ${notes.length} notes` : "All files"}
          </button>
        )}
      </div>
    </div>
  );
}
