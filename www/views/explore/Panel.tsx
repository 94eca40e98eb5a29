import { useComputed } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { MissingNote } from "../../controls/MissingNote.tsx";
import { Working } from "../../controls/Working.tsx";
import { drawingOpen } from "../../state/drawing/mode.ts";
import { envelope, openedModule, partition } from "../../state/page.ts";
import { comparedWith } from "../../state/picture/compared-with.ts";
import { guessedIn } from "../../state/picture/guesses.ts";
import type { Scene } from "../../state/scene/scene-types.ts";
import { Agreement } from "./Agreement.tsx";
import { Equation } from "./Equation.tsx";
import { inLesson } from "./in-lesson.ts";
import { ModuleList } from "./modules/ModuleList.tsx";
import { Notes } from "./Notes.tsx";
import { onDemand } from "./on-demand.tsx";
import { type Listed, listed, listedEta, openPage } from "./panel-state.ts";
import { Questions, TrustQuestion } from "./Questions.tsx";
import { Settings } from "./settings/Settings.tsx";
import { summary } from "./summary.ts";
import "./panel.css";

const ChangeSentence = onDemand(
  "The sentence on what changed",
  async () => (await import("./changes/ChangeSentence.tsx")).ChangeSentence,
);
const LabelNotes = onDemand(
  "The notes on labels",
  async () => (await import("./labels/LabelNotes.tsx")).LabelNotes,
);
const AnswersPage = onDemand(
  "The comparison",
  async () => (await import("./answers/AnswersPage.tsx")).AnswersPage,
);
const BridgesLine = onDemand(
  "The nodes that bridge modules",
  async () => (await import("./layers/index.ts")).BridgesLine,
);
const Pages = onDemand("This part of the panel", async () => (await import("./Pages.tsx")).Pages);

function Sentence({ listed: { scene } }: { listed: Listed }) {
  if (!envelope.value) return null;
  const finished = scene.explorer.pathFinished.value;
  return (
    <p class="sentence" data-testid="sentence" data-control="sentence">
      {summary({ ...scene, envelope: envelope.value, eta: listedEta.value, finished })}
    </p>
  );
}

function needsLabelNotes({ model, choices }: Scene): boolean {
  return !!choices.hide || model.numbers.length > 0 || guessedIn({ model, choices }).length > 0;
}

function Findings({ paged }: { paged: boolean }) {
  const now = listed.value;
  if (!now) return null;
  if (!paged && comparedWith.value) {
    return (
      <>
        {!inLesson.value && <TrustQuestion scene={now.scene} />}
        <AnswersPage listed={now} />
      </>
    );
  }
  return (
    <>
      {now.change && (
        <p class="change" data-testid="change" data-control="sentence" aria-live="polite">
          <ChangeSentence listed={now} change={now.change} />
        </p>
      )}
      {paged ? (
        <Pages listed={now} />
      ) : (
        <>
          <Sentence listed={now} />
          {/* Otherwise it stands above the network, where it would move a drawing at each edit. */}
          {drawingOpen.value && <MissingNote attributes={now.scene.model.attributes} />}
          {needsLabelNotes(now.scene) && <LabelNotes scene={now.scene} />}
          {inLesson.value && <Agreement scene={now.scene} partition={now.partition} />}
          {now.partition.states && <BridgesLine listed={now} />}
          <ModuleList listed={now} />
        </>
      )}
    </>
  );
}

/** Apart from the panel, so that a drag of η renders no more than it must. */
function ListedQuestions() {
  return listed.value ? <Questions listed={listed.value} /> : null;
}

/** On the way back from a page, the keyboard returns to the button that led there. */
function useReturningFocus(paged: boolean) {
  const panel = useRef<HTMLElement>(null);
  const came = useRef<string>(undefined);
  useLayoutEffect(() => {
    if (paged || came.current === undefined) return;
    const find = (name?: string) =>
      panel.current?.querySelector<HTMLElement>(`[data-focus="${name}"]`);
    if (document.activeElement === document.body) (find(came.current) ?? find("more"))?.focus();
    came.current = undefined;
  }, [paged]);
  const remember = ({ target }: Event) => {
    if (!paged)
      came.current = (target as Element).closest<HTMLElement>("[data-focus]")?.dataset.focus ?? "";
  };
  return { ref: panel, onClickCapture: remember };
}

/** The numbers beside the network, and below them the controls that fold away. */
export function Panel({ scene }: { scene: Scene }) {
  const found = useComputed(() => partition.value !== undefined).value;
  const open = useComputed(() => (openedModule.value ? "module" : openPage.value)).value;
  const paged = found && open !== "modules";
  const hasQuestions = !paged && !comparedWith.value && !inLesson.value;
  return (
    <aside
      class="panel"
      aria-label="The partition and its settings"
      data-control="panel"
      data-page={paged ? open : undefined}
      {...useReturningFocus(paged)}
    >
      <div class="result">
        {hasQuestions && <h2 class="unseen">What am I looking at?</h2>}
        {found ? (
          <Equation />
        ) : (
          <Working text="Searching for modules" share={scene.explorer.searchProgress.value} />
        )}
        <Findings paged={paged} />
      </div>
      {hasQuestions && <ListedQuestions />}
      <div class="folds" data-control="options">
        <Settings scene={scene} />
        <Notes scene={scene} />
      </div>
    </aside>
  );
}
