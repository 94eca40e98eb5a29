// What the Lessons tab does with an opened lesson file, and with hand-ins.

import type { LessonFiles } from "../../../state/files/lesson-files.ts";
import { notify, reasonOf } from "../../../state/messages/notices.ts";
import { extras } from "../../../state/page.ts";
import { MOST_LESSON_BYTES } from "../../../state/saved/lesson-link.ts";
import { linkToPage, linkWith, NOWHERE } from "../current-step.ts";
import { draftOnScreen, startDraft } from "../editor/drafts.ts";
import { addHandIns, tableOf } from "../homework/kept-table.ts";
import { openOwnHandIn } from "../homework/open-own-hand-in.ts";
import { type Lesson, tasksOf } from "../lesson.ts";
import { keepLesson, opening, readOwn } from "./open-lesson.ts";

/** Keeps a lesson and turns to its first step, or to its marks if there are hand-ins. */
export async function showLesson(lesson: Lesson, marking = false): Promise<void> {
  const named = { ...NOWHERE, ...(await keepLesson(lesson)) };
  location.hash = marking
    ? linkWith(undefined, { ...named, "lesson-page": "marks" })
    : linkWith(lesson.steps[0].before, { ...named, step: "1" });
}

async function readFile(file: File): Promise<Lesson | undefined> {
  if (file.size > MOST_LESSON_BYTES) {
    throw new Error(
      `${file.name} is larger than a lesson’s limit of ${MOST_LESSON_BYTES / 1000} kB`,
    );
  }
  const source = await file.text();
  try {
    return await readOwn(source);
  } catch (error) {
    const action = { label: "Correct it in the editor", run: () => startDraft(source) };
    notify({ kind: "error", text: `${file.name}, ${reasonOf(error)}`, action });
    return undefined;
  }
}

async function lessonOnScreen(): Promise<Lesson | undefined> {
  const draft = draftOnScreen();
  if (draft === undefined) return opening.peek()?.lesson;
  return readOwn(draft).catch((error) => {
    throw new Error(`Nothing was marked, since the draft does not open yet: ${reasonOf(error)}`);
  });
}

export async function takeFiles({ lesson: file, handIns }: LessonFiles): Promise<void> {
  const lesson = await (file ? readFile(file) : lessonOnScreen());
  if (file && !lesson) return;
  if (!lesson || (handIns.length > 0 && tasksOf(lesson).length === 0)) {
    throw new Error(
      "To mark hand-ins, or to continue from your own hand-in, first open the lesson that they answer",
    );
  }
  const page = extras.peek()["lesson-page"];
  if (page === "hand-in" && !file && handIns.length === 1) return openOwnHandIn(lesson, handIns[0]);
  if (handIns.length > 0) await addHandIns(lesson, handIns);
  const remarking = page === "marks" && tableOf(lesson).packed !== undefined;
  if (lesson !== opening.peek()?.lesson || file)
    await showLesson(lesson, handIns.length > 0 || remarking);
  else location.hash = linkToPage(lesson, "marks");
}
