// Passes opened lessons and hand-ins to the Lessons tab.
import { batch, signal } from "@preact/signals";
import { extras, setExtra } from "../page.ts";
import { kindOf } from "./file-kind.ts";
import { MOST_FILE_BYTES } from "./reading.ts";

export interface LessonFiles {
  readonly lesson?: File;
  readonly handIns: readonly File[];
}

/** Until the Lessons tab takes them. */
export const arrived = signal<LessonFiles | undefined>(undefined);

export interface SharedLesson {
  /** That of a bundled lesson, whose link needs no more. */
  readonly id?: string;
  readonly source: string;
  /** From 0. */
  readonly step?: number;
  /** For a draft: rejects with its first error, if it has one. */
  check?(): Promise<void>;
}

/** What Share sends in place of the view. */
export const lessonToShare = signal<SharedLesson | undefined>(undefined);

/** The data, by its `sourceKey`, and the η that a lesson's step last put on screen. */
export const setByLesson = signal<{ data: string; eta: number } | undefined>(undefined);

const HEAD_BYTES = 200_000;

/** Says whether the files were for the Lessons tab. */
export async function passToLessons(files: readonly File[]): Promise<boolean> {
  const lessons: File[] = [];
  let hasHandIn = false;
  for (const file of files.filter(({ size }) => size <= MOST_FILE_BYTES)) {
    // The readers name a file that cannot be read.
    const head = await file
      .slice(0, HEAD_BYTES)
      .text()
      .catch(() => "");
    const kind = kindOf(file.name, head, files.length === 1);
    if (kind === "lesson") lessons.push(file);
    hasHandIn ||= kind === "hand-in";
  }
  const marking = extras.peek().tab === "lessons" && extras.peek()["lesson-page"] === "marks";
  if (lessons.length === 0 && !hasHandIn && !marking) return false;
  if (lessons.length > 1) {
    throw new Error(
      `Nothing was opened: ${lessons[0].name} and ${lessons[1].name} are both lessons. Open one at a time`,
    );
  }
  // Among hand-ins, a file that is none is named with those that were left out.
  const others = files.filter((file) => file !== lessons[0]);
  if (!hasHandIn && !marking && others.length > 0) {
    throw new Error(
      `Nothing was opened: ${lessons[0].name} is a lesson. Open it alone, without other files`,
    );
  }
  batch(() => {
    arrived.value = { lesson: lessons[0], handIns: others };
    setExtra("tab", "lessons");
  });
  return true;
}
