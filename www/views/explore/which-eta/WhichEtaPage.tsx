import { SuggestionChart } from "../../../charts/SuggestionChart.tsx";
import { headlineOf, reasonFor } from "../../../controls/suggestion-words.ts";
import { counted, etaText } from "../../../controls/wording.ts";
import type { SteadyRange, Suggestion } from "../../../engine/analyses.ts";
import { networkName, withSettings } from "../../../export/names.ts";
import { eta, steadyRanges, suggesting } from "../../../state/page.ts";
import type { Scene } from "../../../state/scene/scene-types.ts";
import { MethodsLink } from "../MethodsLink.tsx";
import { PageFrame } from "../PageFrame.tsx";
import type { Listed } from "../panel-state.ts";
import { NoSuggestion } from "./SuggestionLine.tsx";
import "./which-eta.css";

function setEta(value: number): void {
  eta.value = value;
}

function GoTo({ at, children }: { at: number; children: string }) {
  return (
    <button type="button" class="link" onClick={() => setEta(at)}>
      {children}
    </button>
  );
}

function Suggested({ scene, found }: { scene: Scene; found: Suggestion }) {
  const [{ name }, ...others] = scene.choices.attributes;
  const reason = reasonFor(found, name);
  return (
    <>
      <p>
        To suggest an η, we hide some labels and search for modules. Then we guess each hidden label
        from the other nodes in its module.
      </p>
      <p data-testid="suggestion-reason">
        <b>Suggested η: {headlineOf(found)}</b> {reason}{" "}
        {others.length > 0 && "Only this first attribute is hidden and guessed. "}
        <GoTo at={found.eta}>{`Go to η ${etaText(found.eta)}`}</GoTo>
      </p>
      {!found.predicts && (
        <p>
          The attribute may still be related to the links, but too weakly for good guesses. The
          shuffle test in Compare can find such a weak relation.
        </p>
      )}
      <p>
        <b>This is only one way to choose η.</b> Modules that predict labels well are not always the
        real groups. The search also makes random choices, so another search may suggest a slightly
        different η.
      </p>
      <SuggestionChart
        suggestion={found}
        attribute={name}
        subject={withSettings(`${networkName(scene)} by ${name}`, scene.choices)}
        finding={reason}
        open={setEta}
      />
    </>
  );
}

const short = (value: number) => Number(value.toPrecision(3));

function rangeText({ eta_from, eta_to }: SteadyRange): string {
  return `η from ${short(eta_from)} ${eta_to === undefined ? "up" : `to ${short(eta_to)}`}`;
}

function SteadyRanges() {
  const ranges = steadyRanges.value;
  return (
    <>
      <h3>Steady ranges of η</h3>
      <p>
        Within each range below, the modules hardly change. The nodes that move get at most 5% of
        the walker’s visits. Small modules may come and go, but the large ones stay. So the main
        result does not depend on the exact η. The ranges are green on the slider, and the list
        begins with the widest.
      </p>
      {ranges ? (
        <ul data-testid="steady-ranges">
          {ranges.map((range) => (
            <li key={range.eta_from}>
              <GoTo at={short(range.eta)}>{rangeText(range)}</GoTo>: at η {short(range.eta)}, for
              example, we get {counted(range.modules, "module")}.
            </li>
          ))}
        </ul>
      ) : (
        <p class="quiet">The ranges will show when the search of every η has ended.</p>
      )}
    </>
  );
}

/** The evidence behind the mark on the slider. */
export function WhichEtaPage({ listed: { scene } }: { listed: Listed }) {
  const found = suggesting.value?.result.value;
  const hasAttribute = suggesting.value && scene.choices.attributes.length > 0;
  return (
    <PageFrame heading="Which η?" testId="which-eta-page">
      {found && hasAttribute ? (
        <Suggested scene={scene} found={found} />
      ) : (
        <p role="status">
          <NoSuggestion />
        </p>
      )}
      {hasAttribute && <SteadyRanges />}
      <MethodsLink />
    </PageFrame>
  );
}
