import { LESSONS } from "../lessons/library.ts";
import type { Term } from "./terms.ts";

/** Where a term is taught, with numbers from 1. Undefined if a teacher's build lacks that step. */
export function taughtAt({ lesson: [id, title] }: Term) {
  const number = LESSONS.findIndex((each) => each.id === id) + 1;
  const step = (LESSONS[number - 1]?.steps.findIndex((each) => each.title === title) ?? -1) + 1;
  return step > 0 ? { id, number, step, title } : undefined;
}
