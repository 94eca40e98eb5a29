// The files of a drop, with those inside folders, since some browsers unpack what they download.

/** A folder with more is not one dataset. */
const MOST_FILES = 200;

async function collect(entry: FileSystemEntry, files: File[]): Promise<void> {
  if (entry.name.startsWith(".")) return;
  if (entry.isFile) {
    const file = await new Promise<File>((done, fail) =>
      (entry as FileSystemFileEntry).file(done, fail),
    );
    if (files.push(new File([file], entry.fullPath.slice(1))) <= MOST_FILES) return;
    throw new Error(`the folder has more than the limit of ${MOST_FILES} files`);
  }
  const folder = (entry as FileSystemDirectoryEntry).createReader();
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((done, fail) =>
      folder.readEntries(done, fail),
    );
    if (batch.length === 0) return;
    for (const inner of batch) await collect(inner, files);
  }
}

/** Call it during the drop event, after which the browser empties `transfer`. */
export async function droppedFiles(transfer: DataTransfer): Promise<File[]> {
  const entries = [...transfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some((entry) => entry.isDirectory)) return [...transfer.files];
  const files: File[] = [];
  for (const entry of entries) await collect(entry, files);
  if (files.length === 0) throw new Error("the folder is empty");
  return files.sort((a, b) => (a.name < b.name ? -1 : 1));
}
