// A student goes on from a hand-in that they saved, in this browser or in another.
import { counted } from "../../../controls/wording.ts";
import { notify, reasonOf } from "../../../state/messages/notices.ts";
import type { Lesson } from "../lesson.ts";
import { goOnFrom } from "./earlier-answers.ts";
import { type HandInFile, readHandInFile } from "./hand-in.ts";
import { knownCopies } from "./known-copies.ts";
import { matchCopy, otherLesson } from "./matching.ts";

/** Says how it went in a notice. */
export async function openOwnHandIn(lesson: Lesson, file: HandInFile): Promise<void> {
  const refusal = (why: unknown) => `No answer was taken from ${file.name}: ${reasonOf(why)}`;
  const handIn = await readHandInFile(file).catch((error) =>
    notify({ kind: "error", text: refusal(error) }),
  );
  if (!handIn) return;
  const match = matchCopy(lesson, handIn, knownCopies());
  const take = (saved = Date.parse(handIn.saved)) => {
    const { count, newer, undo } = goOnFrom(lesson, match, handIn, saved);
    const text = `Loaded ${counted(count, "answer")} from ${file.name}.`;
    notify({ kind: "note", text, action: { label: "Undo", run: undo } });
    if (newer === 0) return;
    notify({
      kind: "note",
      text: `This browser has ${counted(newer, "newer answer")} than that file, which ${newer === 1 ? "was" : "were"} not replaced.`,
      action: { label: "Use the file’s answers instead", run: () => take(Infinity) },
    });
  };
  if (match.verdict === "same") return take();
  const action =
    match.verdict === "perhaps" ? { label: "Use it anyway", run: () => take() } : undefined;
  notify({ kind: "error", text: refusal(otherLesson(lesson, handIn.lesson)), action });
}
