// The hand-ins that the teacher has opened. They stay through a corrected copy of the lesson.
import { signal } from "@preact/signals";
import type { Lesson } from "../lesson.ts";
import type { HandInFile } from "./mark-sheet.ts";

const byTitle = signal<ReadonlyMap<string, readonly HandInFile[]>>(new Map());
const NONE: readonly HandInFile[] = [];

export const handInsOf = ({ title }: Lesson) => byTitle.value.get(title) ?? NONE;

export function setHandIns({ title }: Lesson, files: readonly HandInFile[]): void {
  byTitle.value = new Map(byTitle.peek()).set(title, files);
}
