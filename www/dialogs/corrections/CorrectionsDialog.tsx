// Where the user decides on slips, and corrects names, labels and attributes.
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Dataset } from "../../engine/records.ts";
import type { Loaded } from "../../state/data/sources.ts";
import { correct } from "../../state/data-edits/change.ts";
import { attributeNames, corrected } from "../../state/data-edits/corrections.ts";
import { asRead, type DataEdit, editsOf, hidesNames } from "../../state/data-edits/record.ts";
import { slipsOf, suggestedEdits } from "../../state/data-edits/slips.ts";
import { closeDialog } from "../../state/messages/dialog.ts";
import { scene } from "../../state/page.ts";
import { Dialog } from "../Dialog.tsx";
import { OtherCorrections } from "./OtherCorrections.tsx";
import { LabelSlips, NameSlips } from "./Slips.tsx";
import { namesById, sentenceOf } from "./wording.ts";
import "./corrections.css";

interface MadeProps {
  dataset: Dataset;
  list: readonly DataEdit[];
  undo(edit: DataEdit): void;
}

function Made({ dataset, list, undo }: MadeProps) {
  if (list.length === 0) return null;
  const nameOf = namesById(dataset);
  return (
    <section>
      <h3>Your corrections</h3>
      <ul data-testid="corrections">
        {list.toReversed().map((edit) => {
          const sentence = sentenceOf(edit, nameOf);
          return (
            <li key={edit}>
              <span>{sentence}</span>
              <button
                type="button"
                class="button"
                aria-label={`Undo: ${sentence}`}
                onClick={() => undo(edit)}
              >
                Undo
              </button>
            </li>
          );
        })}
      </ul>
    </section>
  );
}

/** A button that is pressed goes away, so the focus moves to the row that takes its place. */
function useFocusOnRow(list: readonly DataEdit[]) {
  const body = useRef<HTMLDivElement>(null);
  const last = useRef<{ pressed: Element | null; row: number }>({ pressed: null, row: 0 });
  const rows = () => [...(body.current?.querySelectorAll("li") ?? [])];
  useLayoutEffect(() => {
    const { pressed, row } = last.current;
    if (!pressed || pressed.isConnected) return;
    const next = rows()[row]?.querySelector("button");
    (next ?? body.current?.querySelector("summary"))?.focus();
  }, [list]);
  const noteRow = () => {
    const pressed = document.activeElement;
    last.current = { pressed, row: rows().findIndex((each) => each.contains(pressed)) };
  };
  return [body, noteRow] as const;
}

function Corrections({ loaded }: { loaded: Loaded }) {
  const [read, first] = [asRead(loaded), editsOf(loaded.files).list];
  const [list, setList] = useState(first);
  const [said, setSaid] = useState({ text: "", isFault: false });
  const [body, noteRow] = useFocusOnRow(list);
  const dataset = useMemo(() => corrected(read.dataset, list), [list]);
  const slips = useMemo(() => slipsOf(read, list), [list]);
  const nameOf = useMemo(() => namesById(read.dataset), []);

  // All the corrections make one version of the data, however the dialog is closed.
  const newest = useRef(list);
  newest.current = list;
  useEffect(
    () => () => {
      const isChanged = JSON.stringify(newest.current) !== JSON.stringify(first);
      if (isChanged && scene.peek()?.loaded === loaded) void correct(newest.current);
    },
    [],
  );

  const change = (next: readonly DataEdit[], text: string) => {
    const isFault = corrected(read.dataset, next).networks.length === 0;
    setSaid({
      text: isFault ? "This correction would remove every link, so it was not made." : text,
      isFault,
    });
    noteRow();
    if (!isFault) setList(next);
  };
  const add = (edit: DataEdit) => change([...list, edit], sentenceOf(edit, nameOf));
  const undo = (edit: DataEdit) =>
    change(
      list.filter((each) => each !== edit),
      `Undone: ${sentenceOf(edit, nameOf)}`,
    );
  const attributes = attributeNames(read.dataset, list);
  const isClean = slips.names.length + slips.labels.length === 0;
  const suggested = suggestedEdits(slips);
  return (
    <Dialog title="Correct names and labels" class="corrections">
      <div class="parts" ref={body}>
        {isClean && <p>No name or label looks like a typing mistake.</p>}
        {suggested.length > 1 && (
          <div>
            <button
              type="button"
              class="button"
              onClick={() =>
                change([...list, ...suggested], `Made ${suggested.length} corrections.`)
              }
            >
              Accept the {suggested.length} suggestions in bold
            </button>
          </div>
        )}
        <NameSlips slips={slips.names} dataset={dataset} add={add} />
        <LabelSlips slips={slips.labels} attributes={attributes} add={add} />
        <OtherCorrections dataset={dataset} attributes={attributes} add={add} />
        <Made dataset={read.dataset} list={list} undo={undo} />
      </div>
      <div class="row end">
        <p role="status" class={said.isFault ? "fault" : "quiet"}>
          {said.text ||
            "The picture changes when you close this dialog. Your files stay as they are."}
        </p>
        <button type="button" class="button primary" onClick={closeDialog}>
          Done
        </button>
      </div>
    </Dialog>
  );
}

export function CorrectionsDialog() {
  const loaded = scene.value?.loaded;
  const isShown = loaded && !hidesNames(loaded);
  // After Back, the names of the data on screen may be hidden.
  useEffect(() => {
    if (!isShown) closeDialog();
  }, [isShown]);
  return isShown ? <Corrections key={loaded} loaded={loaded} /> : null;
}
