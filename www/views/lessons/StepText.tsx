import { useLayoutEffect, useRef } from "preact/hooks";
import { Working } from "../../controls/Working.tsx";
import { envelope, requested, scene } from "../../state/page.ts";
import {
  beside,
  endsHomework,
  fits,
  linkBeside,
  linkTo,
  linkToPage,
  type Place,
  settingAt,
} from "./current-step.ts";
import { awaitsNumbers, filled } from "./filled.ts";
import { storedAnswer } from "./homework/answers.ts";
import { OfferedAnswers } from "./homework/EarlierAnswers.tsx";
import { TaskForm } from "./homework/TaskForm.tsx";
import { hasTask, type Lesson, type Step, tasksOf } from "./lesson.ts";
import { LESSONS } from "./library.ts";
import { Prediction } from "./Prediction.tsx";
import { Prose } from "./Prose.tsx";
import { storedGuess } from "./progress.ts";

/** `isWaiting` shows its note here, since the bar is in sight wherever the text is scrolled to. */
function Onward({ place, isWaiting }: { place: Place; isWaiting: boolean }) {
  const next = beside(place, 1);
  const last = endsHomework(place) ? "Hand in" : next ? "Next lesson" : "Finish";
  const asking = !place.shown && !place.lesson.steps[place.step].task;
  return (
    <nav class="onward" aria-label="Through the lesson">
      {isWaiting && (
        <p class="waiting" role="status">
          <Working text="Computing the numbers shown as “…”" share={envelope.value?.progress} />
        </p>
      )}
      <a class="button" href={linkBeside(place, -1)}>
        Back
      </a>
      <ol>
        {place.lesson.steps.map(({ title }, step) => (
          <li key={step}>
            <a
              href={linkTo({ ...place, step, shown: false })}
              aria-label={`Step ${step + 1}: ${title}`}
              aria-current={step === place.step ? "step" : undefined}
            >
              {step + 1}
            </a>
          </li>
        ))}
      </ol>
      <a class="button primary" href={linkBeside(place, 1)} data-testid="onward">
        {asking ? "Show me" : next?.lesson === place.lesson ? "Next" : last}
      </a>
    </nav>
  );
}

/** At the first task: how long answers last, and the way back to those given elsewhere. */
function HowAnswersAreKept({ lesson, step }: { lesson: Lesson; step: Step }) {
  if (step !== tasksOf(lesson)[0]) return null;
  const begun = tasksOf(lesson).some((each) => storedAnswer(lesson, each).text);
  return (
    <div class="kept-for">
      {!begun && <OfferedAnswers lesson={lesson} />}
      <p class="quiet">
        This browser keeps your answers, but Safari may delete them after seven days without a
        visit. You can{" "}
        <a href={linkToPage(lesson, "hand-in")}>save them, or continue from earlier answers</a>.
      </p>
    </div>
  );
}

/** On a narrow screen the picture is below the question, where a reader may not look for it. */
function ToPicture() {
  const scroll = () => document.querySelector(".lesson .live")?.scrollIntoView();
  return (
    <button type="button" class="plain to-picture" onClick={scroll}>
      See the picture <span aria-hidden="true">↓</span>
    </button>
  );
}

/** One step: its point, and its prediction or its task. */
export function StepText({ place }: { place: Place }) {
  const { lesson, shown } = place;
  const step = lesson.steps[place.step];
  const pane = useRef<HTMLDivElement>(null);
  const top = useRef<HTMLAnchorElement>(null);
  const answer = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    (shown ? answer : top).current?.scrollIntoView({ block: shown ? "start" : "end" });
  }, [place]);
  // The engine's numbers come later, and may add a line. Only the text's own pane follows them,
  // since on a phone the reader may have scrolled on to the picture.
  useLayoutEffect(() => {
    if (!shown || !answer.current || !pane.current) return;
    const [from, to] = [pane.current, answer.current].map((each) => each.getBoundingClientRect());
    pane.current.scrollBy(0, to.top - from.top);
  }, [filled(step.text, step.before), filled(step.answer, step.after)]);
  const strayed = scene.value && !requested.value && !fits(scene.value, settingAt(place));
  const asked = [step.text, step.question, ...step.options.map(({ text }) => text)].join(" ");
  const isWaiting = !strayed && awaitsNumbers(shown ? step.answer : asked, settingAt(place));
  const number = LESSONS.findIndex(({ id }) => id === lesson.id) + 1;
  const guess = storedGuess(lesson, step);
  const show = (option: string) => {
    guess.set(option);
    location.hash = linkTo({ ...place, shown: true });
  };
  return (
    <section class="step-text" aria-label="The lesson">
      <div class="reading" ref={pane}>
        <a class="course" ref={top} href={linkTo(undefined)}>
          {number > 0 ? `Lesson ${number} of ${LESSONS.length}` : "Opened lesson"}: {lesson.title}
        </a>
        <h2 aria-live="polite">{step.title}</h2>
        <Prose markdown={filled(step.text, step.before)} />
        <ToPicture />
        {hasTask(step) ? (
          <TaskForm key={step} step={step} answer={storedAnswer(lesson, step)} />
        ) : (
          <Prediction
            step={step}
            shown={shown}
            guess={guess.text}
            onGuess={show}
            answerRef={answer}
          />
        )}
        <HowAnswersAreKept lesson={lesson} step={step} />
        {strayed && <a href={linkTo(place)}>Return to this step’s network</a>}
      </div>
      <Onward place={place} isWaiting={isWaiting} />
    </section>
  );
}
