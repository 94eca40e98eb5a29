import { useLayoutEffect, useRef } from "preact/hooks";
import { sourceKey } from "../../state/data/titles.ts";
import { setByLesson } from "../../state/files/lesson-files.ts";
import { addressIsAhead, linkHad, requested, scene } from "../../state/page.ts";
import { fits, linkTo, type Place, settingAt } from "./current-step.ts";
import { storedAnswer } from "./homework/answers.ts";
import { hasTask } from "./lesson.ts";
import { keepProgress } from "./progress.ts";
import { StepText } from "./StepText.tsx";
import { StepView } from "./StepView.tsx";
import { addressOf, namesData } from "./view-line.ts";

export function OpenStep({ place }: { place: Place }) {
  const setting = settingAt(place);
  const now = scene.value;
  // A short link names only the step, and a reader may come back from a tab with other data.
  // Once only, since data that the reader opens during the step must stay.
  const checked = useRef<Place>(undefined);
  const loading = Boolean(requested.value);
  // Not a later effect, which could send the reader back to a place that they have left.
  useLayoutEffect(() => {
    if (!now || loading || addressIsAhead() || checked.current === place) return;
    checked.current = place;
    if (!linkHad("step") || !linkHad("eta") || !fits(now, setting)) location.replace(linkTo(place));
  });
  useLayoutEffect(() => keepProgress(place.lesson, place.step, place.shown), [place]);
  useLayoutEffect(() => {
    if (!namesData(setting)) return;
    const { choices, eta } = addressOf(setting);
    setByLesson.value = { data: sourceKey(choices.source), eta };
  }, [setting]);
  const step = place.lesson.steps[place.step];
  const answer = hasTask(step) ? storedAnswer(place.lesson, step) : undefined;
  const sized = "markov-time" in setting.address || "multilevel" in setting.address;
  return (
    <div class={namesData(setting) ? `lesson guided${sized ? " sized" : ""}` : "lesson"}>
      <StepText place={place} />
      <StepView step={step} setting={setting} answer={answer} />
    </div>
  );
}
