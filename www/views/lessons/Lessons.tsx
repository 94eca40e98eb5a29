import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { CLICKER_KEYS } from "../../controls/clicker.ts";
import { unknownName } from "../../state/choices.ts";
import { addressIsAhead, extras, linkHad } from "../../state/history.ts";
import { requested, scene } from "../../state/scene.ts";
import { beside, fits, linkTo, type Place, place, settingAt } from "./current-step.ts";
import { LiveView } from "./LiveView.tsx";
import { FAULTS, LESSONS } from "./library.ts";
import { Prose } from "./Prose.tsx";
import { StepText } from "./StepText.tsx";
import "./lessons.css";

const TAKES_ARROWS = "input, select, textarea, [tabindex='0']";

function turnByKey(event: KeyboardEvent): void {
  const direction = CLICKER_KEYS[event.key];
  if (!direction || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
  const within = (selector: string) =>
    event.target instanceof Element && event.target.closest(selector);
  // Page keys turn even from the slider, which a teacher has often just dragged.
  if (within("dialog") || (event.key.startsWith("Arrow") && within(TAKES_ARROWS))) return;
  if (!place.peek() && /Arrow(Up|Down)/.test(event.key)) return;
  event.preventDefault();
  event.stopPropagation();
  location.hash = linkTo(beside(place.peek(), direction));
}

function List() {
  const { lesson: asked } = extras.value;
  const ids = LESSONS.map(({ id }) => id);
  const faults = asked ? [unknownName("lesson", ids, asked), ...FAULTS] : FAULTS;
  return (
    <div class="lesson-list">
      <h2>From a random walk to your own data</h2>
      <p>
        Each lesson takes five to ten minutes. At every step you predict what will happen, and then
        see it happen. The arrow keys or a clicker turn the pages.
      </p>
      {faults.map((fault) => (
        <p key={fault} class="fault" role="alert">
          A lesson could not be opened: {fault}
        </p>
      ))}
      <ol>
        {LESSONS.map((lesson) => (
          <li key={lesson.id}>
            <a href={linkTo({ lesson, step: 0, shown: false })}>{lesson.title}</a>
            <span class="quiet">
              <Prose markdown={lesson.summary} inline />
            </span>
          </li>
        ))}
      </ol>
    </div>
  );
}

function Open({ place }: { place: Place }) {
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
  const sized = "markov-time" in setting.address || "multilevel" in setting.address;
  return (
    <div class={setting.address.example ? `lesson guided${sized ? " sized" : ""}` : "lesson"}>
      <StepText place={place} />
      <div class="live">{now && <LiveView scene={now} setting={setting} />}</div>
    </div>
  );
}

export function Lessons() {
  useEffect(() => {
    addEventListener("keydown", turnByKey, true);
    return () => removeEventListener("keydown", turnByKey, true);
  }, []);
  return place.value ? <Open place={place.value} /> : <List />;
}
