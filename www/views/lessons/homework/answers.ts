// A student's answers and name, which the browser keeps as they work.
import { forgetText, recallAll, recallText, storeText } from "../../../state/saved/text-records.ts";
import { fingerprint } from "../fingerprint.ts";
import type { Lesson, TaskStep } from "../lesson.ts";

export interface Answer {
  readonly text: string;
  /** What they answered when a task of this title was worded otherwise. */
  readonly earlier?: string;
  set(text: string): void;
}

/** By title, so that answers outlast a corrected copy of the lesson. */
const lessonId = ({ title }: Lesson) => fingerprint(title);

export function storedAnswer(lesson: Lesson, { title, task }: TaskStep): Answer {
  const ofTitle = `${lessonId(lesson)}.${fingerprint(title)}.`;
  const own = recallText("answer", ofTitle + task.asked);
  return {
    text: own?.text ?? "",
    earlier: own ? undefined : recallAll("answer", ofTitle)[0]?.text,
    set: (text) => storeText("answer", ofTitle + task.asked, text),
  };
}

export function storedName(lesson: Lesson): Answer {
  return {
    text: recallText("name", lessonId(lesson))?.text ?? "",
    set: (text) => storeText("name", lessonId(lesson), text),
  };
}

/** Returns the function that brings them back. */
export function forgetAnswers(lesson: Lesson): () => void {
  const [answers, name] = [recallAll("answer", `${lessonId(lesson)}.`), storedName(lesson)];
  for (const { id } of answers) forgetText("answer", id);
  forgetText("name", lessonId(lesson));
  return () => {
    for (const { id, text } of answers.toReversed()) storeText("answer", id, text);
    name.set(name.text);
  };
}
