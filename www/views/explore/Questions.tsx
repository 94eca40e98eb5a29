// The questions that people bring to a partition. Each has its answer in a line, and links to the evidence.
import type { ComponentChildren } from "preact";
import { wantFigure } from "../../controls/wanted-figure.ts";
import { fixed } from "../../controls/wording.ts";
import type { Control } from "../../state/display-address.ts";
import { setExtra } from "../../state/page.ts";
import { compareWith } from "../../state/picture/compared-with.ts";
import { canBeWatched, watch } from "../../state/picture/watched.ts";
import type { Scene } from "../../state/scene/scene-types.ts";
import { Agreement } from "./Agreement.tsx";
import { HomophilyLine } from "./homophily/HomophilyLine.tsx";
import { PageLink } from "./modules/PageLinks.tsx";
import { onDemand } from "./on-demand.tsx";
import type { Listed } from "./panel-state.ts";

const Verdict = onDemand(
  "The test against noise",
  async () => (await import("./answer-lines.ts")).Verdict,
);
const SuggestionLine = onDemand(
  "The suggested η",
  async () => (await import("./answer-lines.ts")).SuggestionLine,
);

interface Props {
  heading: ComponentChildren;
  /** The name that hides it. */
  control: Control;
  children: ComponentChildren;
}

function Question({ heading, control, children }: Props) {
  return (
    <section class="question" data-control={control}>
      <h2>{heading}</h2> {children}
    </section>
  );
}

function openShuffleTest(): void {
  wantFigure("shuffles");
  setExtra("tab", "compare");
}

export function TrustQuestion({ scene }: { scene: Scene }) {
  return (
    <Question heading={<PageLink to="how-sure">Can I trust it?</PageLink>} control="sentence">
      <Verdict scene={scene} />
    </Question>
  );
}

export function Questions({ listed: { scene, partition } }: { listed: Listed }) {
  return (
    <div class="questions">
      {scene.model.attributes.length > 0 && (
        <Question heading="Do labels go with links?" control="ami">
          <Agreement scene={scene} partition={partition} />
          <p class="evidence">
            <HomophilyLine scene={scene} />
            <button type="button" class="link" data-control="tabs" onClick={openShuffleTest}>
              Shuffle test
            </button>
          </p>
        </Question>
      )}
      {scene.choices.attributes.length > 0 && (
        <Question heading={<PageLink to="which-eta">Which η?</PageLink>} control="sentence">
          <SuggestionLine />
        </Question>
      )}
      <TrustQuestion scene={scene} />
      <Question heading="What do other methods say?" control="ami">
        <p class="evidence">
          <span>
            <PageLink to="modularity">Modularity</PageLink>{" "}
            <b data-testid="modularity">{fixed(partition.modularity, 2)}</b>
          </span>
          <button
            type="button"
            class="link"
            data-focus="louvain"
            title="Compare these modules with those of Louvain’s method, or of another method"
            onClick={() => compareWith("louvain")}
          >
            Louvain
          </button>
          {canBeWatched(scene.graph) && (
            <button type="button" class="link" data-focus="watch" onClick={() => watch("search")}>
              Watch algorithms
            </button>
          )}
        </p>
      </Question>
    </div>
  );
}
