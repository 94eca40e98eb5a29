import { useSignalEffect } from "@preact/signals";
import { useEffect, useLayoutEffect } from "preact/hooks";
import { CLICKER_KEYS } from "../../controls/clicker.ts";
import { belongsToControl, isFrom } from "../../controls/keys.ts";
import { arrived, lessonToShare, type SharedLesson } from "../../state/files/lesson-files.ts";
import { notify, reasonOf } from "../../state/messages/notices.ts";
import { extras } from "../../state/page.ts";
import { recallText } from "../../state/saved/text-records.ts";
import { onDemand } from "../explore/on-demand.tsx";
import { beside, lastPlace, linkBeside, linkTo, place } from "./current-step.ts";
import { checkDraft } from "./editor/check-draft.ts";
import { draftOnScreen } from "./editor/drafts.ts";
import { takeEarlierAnswers } from "./homework/earlier-answers.ts";
import { HandInPage } from "./homework/HandInPage.tsx";
import { LessonList } from "./LessonList.tsx";
import { tasksOf } from "./lesson.ts";
import { OpenStep } from "./OpenStep.tsx";
import { followLesson, OWN, opening } from "./own/open-lesson.ts";
import { takeFiles } from "./own/take-files.ts";
import "./lessons.css";

const Guide = onDemand("The guide", async () => (await import("./guide/Guide.tsx")).Guide);
const LessonEditor = onDemand(
  "The editor",
  async () => (await import("./editor/LessonEditor.tsx")).LessonEditor,
);
const MarksPage = onDemand(
  "Marking",
  async () => (await import("./homework/MarksPage.tsx")).MarksPage,
);

function turnByKey(event: KeyboardEvent): void {
  const direction = CLICKER_KEYS[event.key];
  if (!direction || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
  if (isFrom(event, "dialog, dialog *") || belongsToControl(event)) return;
  const [at, page] = [place.peek(), extras.peek()["lesson-page"]];
  if (extras.peek().guide || (page && page !== "hand-in")) return;
  if ((!at || page) && /Arrow(Up|Down)/.test(event.key)) return;
  event.preventDefault();
  event.stopPropagation();
  if (!at || !page) location.hash = linkBeside(at, direction);
  else
    location.hash = linkTo(direction < 0 ? lastPlace(at.lesson) : beside(lastPlace(at.lesson), 1));
}

/** A bundled lesson's step needs no more than its address. */
function sharedLesson(): SharedLesson | undefined {
  const source = draftOnScreen();
  if (source !== undefined) return { source, check: () => checkDraft(source) };
  if (!place.value) return undefined;
  const { lesson, step } = place.value;
  const [own, homework] = [lesson.id.startsWith(OWN), tasksOf(lesson).length > 0];
  if (!own && !homework) return undefined;
  return { id: own ? undefined : lesson.id, source: lesson.source, step: homework ? 0 : step };
}

function Page() {
  const { "lesson-page": page, draft = "", guide } = extras.value;
  if (guide) return <Guide part={guide} />;
  if (page === "write") {
    if (recallText("draft", draft)) return <LessonEditor key={draft} id={draft} />;
    return <LessonList fault="this browser does not have that draft." />;
  }
  const at = place.value;
  if (!at)
    return opening.value && !opening.value.fault ? (
      <p class="lesson-list quiet" role="status">
        Opening the lesson…
      </p>
    ) : (
      <LessonList fault={opening.value?.fault} />
    );
  const homework = tasksOf(at.lesson).length > 0;
  if (homework && page === "hand-in") return <HandInPage lesson={at.lesson} />;
  if (homework && page === "marks") return <MarksPage key={at.lesson} lesson={at.lesson} />;
  return <OpenStep place={at} />;
}

export function Lessons() {
  useEffect(() => {
    addEventListener("keydown", turnByKey, true);
    return () => removeEventListener("keydown", turnByKey, true);
  }, []);
  useLayoutEffect(followLesson, []);
  const lesson = opening.value?.lesson;
  useLayoutEffect(() => {
    if (lesson && tasksOf(lesson).length > 0) takeEarlierAnswers(lesson);
  }, [lesson]);
  useSignalEffect(() => {
    lessonToShare.value = sharedLesson();
    return () => {
      lessonToShare.value = undefined;
    };
  });
  useSignalEffect(() => {
    const [files, open] = [arrived.value, opening.value];
    // Hand-ins wait for the lesson that is being read.
    if (!files || (open && !open.lesson && !open.fault)) return;
    arrived.value = undefined;
    takeFiles(files).catch((error) => notify({ kind: "error", text: reasonOf(error) }));
  });
  return <Page />;
}
