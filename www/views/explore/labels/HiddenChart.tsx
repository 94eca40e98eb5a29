import { Figure } from "../../../charts/Figure.tsx";
import { attributeColour } from "../../../charts/line-styles.tsx";
import { domainOf, Plot, THIN } from "../../../charts/Plot.tsx";
import { ETA_TITLE, spanText, stepPoints } from "../../../charts/steps.ts";
import { fittedTop } from "../../../controls/eta-scale.ts";
import { useResult } from "../../../controls/use-result.ts";
import { etaText, fixed } from "../../../controls/wording.ts";
import type { Span } from "../../../engine/analyses.ts";
import type { HiddenScore } from "../../../engine/records.ts";
import { networkName, withSettings } from "../../../export/names.ts";
import { eta } from "../../../state/page.ts";
import type { Scene } from "../../../state/scene/scene-types.ts";
import { listedEta } from "../panel-state.ts";
import { hiddenScoreOf, wordsFor } from "./hidden-score.ts";

type Step = Span & HiddenScore;

const LINE_STYLES = {
  modules: { colour: attributeColour(0), width: 2.6 },
  neighbours: THIN,
  commonest: { ...THIN, dash: "4 3" },
};

function goTo(at: number): void {
  eta.value = at;
}

/** The score of each partition of the path. */
export function HiddenChart({ scene }: { scene: Scene }) {
  const envelope = scene.explorer.envelope.value;
  const { latest: steps = [] } = useResult<Step[]>([envelope], async (signal) => {
    const found: Step[] = [];
    for (const { etaFrom, etaTo, partition } of envelope?.segments ?? []) {
      signal.throwIfAborted();
      const score = await hiddenScoreOf(scene, partition);
      if (score?.nodes) found.push({ eta_from: etaFrom, eta_to: etaTo, ...score });
    }
    return found;
  });
  const { measure, ways } = wordsFor(scene);
  const top = envelope?.segments[1] ? fittedTop(envelope.segments) : 2;
  const at = listedEta.value;
  const lines = (step: Step) => [
    spanText(step),
    ...ways.map(([way, name]) => `${name}: ${fixed(100 * step[way], 0)}%`),
  ];
  const curves = ways.map(([way]) => ({
    lineStyle: LINE_STYLES[way],
    points: stepPoints(steps, (step) => 100 * step[way], lines, goTo),
  }));
  const heights = curves.flatMap(({ points }) => points.map(({ y }) => y));
  return (
    <Figure
      name="hidden-labels"
      title="Along η"
      subject={withSettings(networkName(scene), scene.choices)}
      reading="Only the guesses from the modules depend on η."
      legend={ways.map(([way, text]) => ({ text, lineStyle: LINE_STYLES[way] }))}
      empty={steps.length === 0}
      rows={() => steps.map((step) => ({ ...step }))}
    >
      <Plot
        label={`${measure}, along η`}
        height={200}
        x={{ title: ETA_TITLE, domain: [0, top] }}
        y={{ title: `${measure} (%)`, domain: domainOf([100, ...heights]) }}
        curves={curves}
        rules={at <= top ? [{ x: at, lineStyle: THIN, text: `η ${etaText(at)}` }] : []}
      />
    </Figure>
  );
}
