import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { envelope, requested, scene } from "../../state/scene.ts";
import { beside, fits, linkTo, type Place, settingAt } from "./current-step.ts";
import { LESSONS } from "./library.ts";
import { FIGURE, figureText } from "./live-numbers.ts";
import { Prose } from "./Prose.tsx";
import { addressOf, type Setting } from "./view-line.ts";

/** A number is that of the step's own η, so that the sentence stays true when the slider moves. */
function filled(markdown: string, setting: Setting): string {
  const now = scene.value;
  const ready = now && fits(now, setting) && now.explorer.pathFinished.value;
  const results = ready && envelope.value && { model: now.model, envelope: envelope.value };
  return markdown.replace(FIGURE, (whole, figure) =>
    results ? (figureText(figure, results, addressOf(setting).eta) ?? whole) : "…",
  );
}

function Onward({ place }: { place: Place }) {
  const next = beside(place, 1);
  const last = next ? "Next lesson" : "Finish";
  return (
    <nav class="onward" aria-label="Through the lesson">
      <a class="button" href={linkTo(beside(place, -1))}>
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
      <a class="button primary" href={linkTo(next)} data-testid="onward">
        {!place.shown ? "Show me" : next?.lesson === place.lesson ? "Next" : last}
      </a>
    </nav>
  );
}

/** One step: its point, the question, and once asked for, the answer. */
export function StepText({ place }: { place: Place }) {
  const { lesson, shown } = place;
  const step = lesson.steps[place.step];
  const [guess, setGuess] = useState<(typeof step.options)[number]>();
  const guessed = step.options.find((option) => option === guess);
  // On a phone the options scroll out of view, so the answer names the right one again.
  const right = guessed?.right ? guessed : step.options.find((option) => option.right);
  const top = useRef<HTMLAnchorElement>(null);
  const answer = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    (shown ? answer : top).current?.scrollIntoView({ block: shown ? "start" : "end" });
  }, [place]);
  const strayed = scene.value && !requested.value && !fits(scene.value, settingAt(place));
  return (
    <section class="step-text" aria-label="The lesson">
      <div class="reading">
        <a class="course" ref={top} href={linkTo(undefined)}>
          Lesson {LESSONS.indexOf(lesson) + 1} of {LESSONS.length}: {lesson.title}
        </a>
        <h2 aria-live="polite">{step.title}</h2>
        <Prose markdown={filled(step.text, step.before)} />
        <div class="predict">
          <h3>Predict</h3>
          <Prose markdown={filled(step.question, step.before)} />
          {step.options.map((option, at) => (
            <button
              key={at}
              type="button"
              class={shown && option.right ? "button right" : "button"}
              aria-pressed={shown && option === guessed}
              onClick={() => {
                setGuess(option);
                location.hash = linkTo({ ...place, shown: true });
              }}
            >
              <Prose markdown={filled(option.text, step.before)} inline />
              {shown && option.right && (
                <span role="img" aria-label="the right answer">
                  ✓
                </span>
              )}
            </button>
          ))}
        </div>
        <div class="answer" ref={answer} aria-live="polite" data-testid="answer">
          {shown && right && (
            <h3>
              {guessed === right ? "Right: " : guessed ? "Not quite. The answer: " : "The answer: "}
              <Prose markdown={filled(right.text, step.before)} inline />
            </h3>
          )}
          {shown && <Prose markdown={filled(step.answer, step.after)} />}
        </div>
        {strayed && <a href={linkTo(place)}>Return to this step’s network</a>}
      </div>
      <Onward place={place} />
    </section>
  );
}
