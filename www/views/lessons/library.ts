// Every file in www/lessons is a lesson, in the order of the files' names.
import { type Lesson, parseLesson } from "./lesson.ts";

const sources = import.meta.glob<string>("../../lessons/*.md", {
  query: "?raw",
  import: "default",
  eager: true,
});

function readAll() {
  const [lessons, faults]: [Lesson[], string[]] = [[], []];
  for (const path of Object.keys(sources).sort(
    new Intl.Collator("en", { numeric: true }).compare,
  )) {
    const file = path.slice(path.lastIndexOf("/") + 1);
    try {
      const lesson = parseLesson(file, sources[path]);
      if (lessons.every(({ id }) => id !== lesson.id)) lessons.push(lesson);
      else faults.push(`${file}: another lesson is named "${lesson.id}" already.`);
    } catch (error) {
      faults.push((error as Error).message);
    }
  }
  return { lessons, faults };
}

/** A malformed file leaves a fault, and does not take the other lessons with it. */
export const { lessons: LESSONS, faults: FAULTS } = readAll();
