import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { ANSWERS_ARE_READABLE } from "../../../controls/homework-words.ts";
import { notify, reasonOf } from "../../../state/messages/notices.ts";
import { scene } from "../../../state/page.ts";
import { recallText, storeText } from "../../../state/saved/text-records.ts";
import { linkTo } from "../current-step.ts";
import { guideLink } from "../guide/GuideLinks.tsx";
import { LiveView } from "../LiveView.tsx";
import { tasksOf } from "../lesson.ts";
import { readOwn } from "../own/open-lesson.ts";
import { showLesson } from "../own/take-files.ts";
import { saveText } from "../save-text.ts";
import { cursors, justChosen, titleIn } from "./drafts.ts";
import { type Draft, withStep, withView } from "./insert.ts";
import { Preview, partAt } from "./Preview.tsx";
import { goToLine, SourceBox, typeInto } from "./SourceBox.tsx";
import { STEPS, type StepKind } from "./templates.ts";
import { useReading } from "./use-reading.ts";
import { loadedScene, settingOnScreen, viewLine, visited } from "./view-on-screen.ts";
import "./lesson-editor.css";

const failed = (what: string) => (error: unknown) =>
  notify({ kind: "error", text: `${what}: ${reasonOf(error)}` });

function AddMenu({ onPick }: { onPick(kind: StepKind): void }) {
  return (
    <select
      aria-label="Add a step"
      onChange={({ currentTarget: menu }) => {
        onPick(menu.value as StepKind);
        menu.value = "";
      }}
    >
      <option value="" hidden>
        Add a step
      </option>
      {Object.entries(STEPS).map(([kind, [title]]) => (
        <option key={kind} value={kind}>
          {kind === "prediction" ? title : `Task: ${title.toLowerCase()}`}
        </option>
      ))}
    </select>
  );
}

/** A draft's Markdown beside its preview. Every change is stored at once. */
export function LessonEditor({ id }: { id: string }) {
  const text = recallText("draft", id)?.text ?? "";
  const { lesson, fault } = useReading(text);
  const box = useRef<HTMLTextAreaElement>(null);
  const [line, setLine] = useState(cursors.get(id) ?? 1);
  const [outcome, setOutcome] = useState("");
  cursors.set(id, line);

  // What the teacher has set up in another tab stays on screen, while they find its place in the text.
  const [broughtView, setBroughtView] = useState(
    justChosen.delete(id) ? undefined : visited.peek(),
  );
  const open = scene.value;
  const brought = useMemo(
    () => open && broughtView && settingOnScreen(broughtView, open),
    [broughtView, open?.graph],
  );
  useEffect(() => {
    visited.value = undefined;
  }, []);

  const goTo = (target: number) => {
    setLine(target);
    // The copy of the lines, by which it scrolls, follows in the next render.
    requestAnimationFrame(() => box.current && goToLine(box.current, target));
  };
  useLayoutEffect(() => {
    if (line > 1) goTo(line);
  }, []);
  const write = (next: string) => {
    setOutcome("");
    storeText("draft", id, next);
  };

  /** Makes a change with the view on screen, which may first need its network in the draft. */
  const withViewOnScreen = async (
    change: (draft: Draft, view: string) => Draft,
    asExplore = false,
  ) => {
    const now = await loadedScene();
    if (!now) throw new Error("the network on screen has no link yet");
    const previewed = lesson && partAt(lesson, line).setting;
    const found = settingOnScreen(
      asExplore ? "explore" : (broughtView ?? previewed?.view ?? "explore"),
      now,
    );
    const kept = !broughtView && previewed?.view === found.view ? previewed.options : {};
    const options = asExplore ? {} : { ...kept, ...found.options };
    const [draft, view] = await viewLine({ text, line }, now, { ...found, options });
    if (box.current?.value !== text) throw new Error("the text changed in the meantime");
    const next = change(draft, view);
    typeInto(box.current, next.text);
    write(next.text);
    goTo(next.line);
    setInserted(next.text);
  };
  const addStep = (kind: StepKind) => {
    // The samples of these two tasks are answered in Explore.
    const asExplore = !broughtView || kind === "number" || kind === "partition";
    return withViewOnScreen((draft, view) => withStep(draft, kind, view), asExplore);
  };
  // The preview goes back to the draft only once it has read it, or the old view would flash by.
  const [inserted, setInserted] = useState<string>();
  useLayoutEffect(() => {
    if (inserted !== undefined && (lesson?.source === inserted || text !== inserted))
      setBroughtView(undefined);
  }, [lesson, text]);

  return (
    <div class="lesson-editor">
      <section class="writing" aria-label="The draft">
        <div class="row">
          <a href={linkTo(undefined)}>Lessons</a>
          <a class="help" href={guideLink("lessons")}>
            Help
          </a>
          <AddMenu onPick={(kind) => addStep(kind).catch(failed("No step was added"))} />
          <button
            type="button"
            class={brought ? "button primary" : "button"}
            title="Puts the view on screen into the step where the cursor is. You can prepare the view in Explore or Walk first."
            onClick={() => withViewOnScreen(withView).catch(failed("The view was not inserted"))}
          >
            Insert this view
          </button>
          <button
            type="button"
            class="button"
            onClick={() =>
              readOwn(text).then(showLesson).catch(failed("The lesson does not open yet"))
            }
          >
            Try it
          </button>
          <button
            type="button"
            class={brought ? "button" : "button primary"}
            onClick={() => setOutcome(saveText(text, titleIn(text), ".md"))}
          >
            Save
          </button>
        </div>
        <SourceBox
          box={box}
          text={text}
          faultyLine={fault?.line}
          onText={write}
          onCursor={setLine}
        />
        <div class="state" role="status">
          {fault && (
            <button type="button" class="inline fault" onClick={() => goTo(fault.line)}>
              {fault.text}
            </button>
          )}
          {(outcome || !fault) && (
            <p class="quiet">
              {outcome || "Share gives this draft’s link and QR code."}{" "}
              {lesson && tasksOf(lesson).length > 0 && ANSWERS_ARE_READABLE}
            </p>
          )}
        </div>
      </section>
      <section class="lesson preview" aria-label="Preview">
        {brought && open ? (
          <>
            <p class="brought">
              This is the view that you set up. Put the cursor in a step and press Insert this view,
              or add a step.{" "}
              <button type="button" class="inline" onClick={() => setBroughtView(undefined)}>
                Back to the preview
              </button>
            </p>
            <div class="live">
              <LiveView scene={open} setting={brought} />
            </div>
          </>
        ) : (
          lesson && <Preview lesson={lesson} line={line} onGoTo={goTo} />
        )}
      </section>
    </div>
  );
}
