// A browser keeps the storage of a frame apart from that of the same page in a tab of its own.
// So the link "Open the full page" carries the frame's records, in the address's `carried`.
import { notify } from "../messages/notices.ts";
import { packJson, unpackJson } from "./packed-json.ts";
import {
  type RecordKind,
  recallAll,
  recallText,
  restoreRecords,
  type TextRecord,
} from "./text-records.ts";

const PARAMETER = /&carried=([^&]*)/;
/** More than a browser's local storage holds. */
const MOST_BYTES = 16_000_000;

const OF_LESSONS: readonly RecordKind[] = [
  "homework",
  "homework-answer",
  "student",
  "progress",
  "guess",
  "answer",
  "name",
];
const OF_PUZZLES: readonly RecordKind[] = ["puzzle", "solved"];
const CARRIED: readonly RecordKind[] = [...OF_LESSONS, ...OF_PUZZLES, "lesson", "draft"];
/** The user is told when one of these is replaced. */
const WORK: readonly RecordKind[] = ["homework-answer", "student", "answer", "draft", "puzzle"];

/** What to add to an address with these parameters, so that it opens with the work done here. */
export function carriedParameter(extras: Readonly<Record<string, string>>): string {
  const { tab, lesson = "", draft, puzzle } = extras;
  const kinds = tab === "lessons" ? OF_LESSONS : puzzle ? OF_PUZZLES : [];
  const records = [
    ...kinds.flatMap((kind) => recallAll(kind)),
    ...recallAll("lesson").filter(({ id }) => lesson.endsWith(`:${id}`)),
    ...recallAll("draft").filter(({ id }) => id === draft),
  ];
  return records.length > 0 ? `&carried=${encodeURIComponent(packJson(records))}` : "";
}

function recordsIn(packed: string): TextRecord[] {
  const records = unpackJson(decodeURIComponent(packed), MOST_BYTES) as TextRecord[];
  const whole = ({ kind, id, text, time }: TextRecord) =>
    CARRIED.includes(kind) &&
    typeof id === "string" &&
    typeof text === "string" &&
    Number.isFinite(time);
  if (!records.every(whole)) throw new Error("a record is damaged");
  return records;
}

/** Where both places have a record, the newer stays. Returns the work that was replaced. */
function merge(records: readonly TextRecord[]): TextRecord[] {
  const newer = records.filter(({ kind, id, time }) => time > (recallText(kind, id)?.time ?? -1));
  const replaced = newer.flatMap(({ kind, id, text }) => {
    const old = recallText(kind, id);
    return old && old.text !== text && WORK.includes(kind) ? [{ ...old, kind, id }] : [];
  });
  restoreRecords(newer);
  return replaced;
}

/** Stores the records that the address carries, and takes them out of it. */
export function takeCarried(): void {
  const [, packed = ""] = location.hash.match(PARAMETER) ?? [];
  history.replaceState(null, "", location.hash.replace(PARAMETER, ""));
  // The page clears its notices when it first reads the address, which is next.
  const say: typeof notify = (notice) => void setTimeout(() => notify(notice));
  try {
    const replaced = merge(recordsIn(packed));
    if (replaced.length === 0) return;
    say({
      kind: "note",
      text: "Your newer work from the course page has replaced some older work on this page.",
      action: { label: "Undo", run: () => restoreRecords(replaced) },
    });
  } catch {
    const text =
      "Your work did not arrive, because the link was cut short or damaged. It is still in the course page.";
    say({ kind: "error", text });
  }
}
