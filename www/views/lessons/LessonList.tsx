import { notify } from "../../state/messages/notices.ts";
import { partsOf } from "./course.ts";
import { linkTo } from "./current-step.ts";
import { guideLink } from "./guide/GuideLinks.tsx";
import { FAULTS, LESSONS } from "./library.ts";
import { OwnLessons } from "./own/OwnLessons.tsx";
import { ProgressLink } from "./ProgressLink.tsx";
import { Prose } from "./Prose.tsx";
import { forgetProgress, hasProgress, progressIn } from "./progress.ts";
import "./course.css";

function startAfresh(): void {
  const text =
    "Your progress and predictions were cleared. Your answers to homework are still kept.";
  notify({ kind: "note", text, action: { label: "Undo", run: forgetProgress() } });
}

/** To the first lesson that is not finished, at the furthest step. */
function StartLink() {
  const at = LESSONS.findIndex(({ id }) => !progressIn(id)?.finished);
  const lesson = LESSONS[at];
  const step = lesson && Math.min(progressIn(lesson.id)?.step ?? 0, lesson.steps.length - 1);
  return (
    <p class="start">
      {lesson && (
        <a class="button primary" href={linkTo({ lesson, step: Math.max(step, 0), shown: false })}>
          {at === 0 && step <= 0 ? "Start" : "Continue"} with lesson {at + 1}
        </a>
      )}
      <a href={guideLink("teaching")}>Plans for teachers</a>
    </p>
  );
}

export function LessonList({ fault }: { fault?: string }) {
  const faults = fault ? [fault, ...FAULTS] : FAULTS;
  return (
    <div class="lesson-list">
      <h2>A short course on communities</h2>
      <p>
        Each lesson takes five to twenty minutes. At every step you predict what will happen, and
        then see it happen.
      </p>
      {faults.map((fault) => (
        <p key={fault} class="fault" role="alert">
          A lesson could not be opened: {fault}
        </p>
      ))}
      <StartLink />
      {partsOf(LESSONS).map(({ title, start, lessons }) => (
        <section key={start} class="part">
          {title && <h3>{title}</h3>}
          <ol start={start}>
            {lessons.map((lesson) => (
              <li key={lesson.id}>
                <a href={linkTo({ lesson, step: 0, shown: false })}>{lesson.title}</a>
                <span class="quiet">
                  <Prose markdown={lesson.summary} inline />
                </span>{" "}
                <ProgressLink id={lesson.id} />
              </li>
            ))}
          </ol>
        </section>
      ))}
      {hasProgress() && (
        <button type="button" class="inline quiet progress" onClick={startAfresh}>
          Clear your progress
        </button>
      )}
      <OwnLessons />
    </div>
  );
}
