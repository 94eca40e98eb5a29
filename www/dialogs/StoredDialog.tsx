import { useEffect, useState } from "preact/hooks";
import { counted } from "../controls/wording.ts";
import { menuEntries } from "../state/data/data-menu.ts";
import { storedData } from "../state/data/own-files.ts";
import { deleteStored } from "../state/saved/manage.ts";
import { isPersistent } from "../state/saved/persistence.ts";
import { keepStoredList, refreshStoredList } from "../state/saved/stored-list.ts";
import { Dialog } from "./Dialog.tsx";
import { ConfirmDeletion, StoredEntry, sizeText } from "./StoredEntry.tsx";
import "./stored.css";

const UNREACHABLE = "This browser’s storage is switched off, or cannot be reached.";

function HowLong() {
  const [persistent, setPersistent] = useState<boolean>();
  useEffect(() => void isPersistent().then(setPersistent), []);
  if (persistent === undefined) return null;
  return (
    <p class="quiet small" data-testid="how-long">
      {persistent
        ? "This browser has agreed to keep your data until you delete it, or clear this site’s data. "
        : "Etascope deletes nothing by itself, but this browser may delete your data. That can happen when the disk is almost full, when a private window closes, or in Safari after seven days without a visit. "}
      For a safe copy, open the data and export a workspace file.
    </p>
  );
}

/** The files and drawings that this browser keeps. */
export function StoredDialog() {
  const [isRead, setRead] = useState(false);
  const [fault, setFault] = useState<string>();
  const [deletingAll, setDeletingAll] = useState(false);
  const attempt = (work: Promise<void>) =>
    work.then(
      () => setFault(undefined),
      () => setFault(UNREACHABLE),
    );
  useEffect(() => {
    keepStoredList();
    void attempt(refreshStoredList().then(() => setRead(true)));
  }, []);
  const uses = storedData.value;
  // An empty canvas has a record too.
  const entries = menuEntries(uses.filter(({ size }) => size > 0));
  const bytes = uses.reduce((sum, { size }) => sum + size, 0);
  return (
    <Dialog title="Stored data" class="stored">
      {entries.length > 0 && (
        <ul>
          {entries.map((entry) => (
            <StoredEntry key={entry.key} entry={entry} attempt={attempt} />
          ))}
        </ul>
      )}
      {isRead && entries.length === 0 && (
        <p>
          Nothing is stored. Files that you open, cells that you paste and drawings appear here.
        </p>
      )}
      {fault && (
        <p role="alert" class="fault">
          {fault}
        </p>
      )}
      {entries.length > 1 && (
        <div class="row end">
          <p class="quiet">
            {counted(entries.length, "data set")}, {sizeText(bytes)}
          </p>
          <button type="button" class="button" onClick={() => setDeletingAll(!deletingAll)}>
            Delete all
          </button>
        </div>
      )}
      {deletingAll && entries.length > 1 && (
        <ConfirmDeletion
          what={`all ${entries.length} data sets`}
          close={() => setDeletingAll(false)}
          run={() => attempt(deleteStored(uses.map(({ key }) => key)))}
        />
      )}
      {isRead && <HowLong />}
    </Dialog>
  );
}
