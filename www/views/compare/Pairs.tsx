import { Figure } from "../../charts/Figure.tsx";
import { INK, type LineStyle } from "../../charts/line-styles.tsx";
import { type Curve, Plot } from "../../charts/Plot.tsx";
import { ETA_TITLE, spanText, stepPoints } from "../../charts/steps.ts";
import { Select } from "../../controls/Select.tsx";
import { fixed } from "../../controls/wording.ts";
import type { AmiStep } from "../../engine/analyses.ts";
import { listSetting } from "../../state/history/tab-settings.ts";
import { type Pair, pairsOf } from "./comparison.ts";
import { openPair, pairFields, pairText } from "./groupings.ts";
import { etaTop, subjectText, type View } from "./view.ts";

const chosen = listSetting("pairs");

const READING =
  "Each curve follows one cell of the AMI matrix. As η rises, the modules usually agree more and more with the attribute that was used to find them.";
const OF_SEVERAL = "Modules that were found with different attributes usually agree less and less.";

const FAINT: LineStyle = { colour: INK, width: 1, opacity: 0.3 };

const FAMILIES = {
  own: "Each attribute and its own modules",
  modules: "Modules by two attributes",
  cross: "One attribute and the modules of another",
  labels: "The labels of two attributes",
};
type Family = keyof typeof FAMILIES;

function familyOf([first, second]: Pair): Family {
  if (first.kind === second.kind) return first.kind;
  return first.subject === second.subject ? "own" : "cross";
}

const idOf = (pair: Pair) => pair.map(({ subject, kind }) => `${kind}:${subject.name}`).join("*");

function lineStyleOf(pair: Pair): LineStyle {
  const [colour, second] = pair.map(({ subject }) => subject.colour);
  const family = familyOf(pair);
  if (family === "own") return { colour, width: 2.2 };
  if (family === "modules") return { colour, second };
  return { colour, second, dash: "2 3", width: family === "cross" ? 2.6 : 1.5 };
}

function Picker({ pairs, picked }: { pairs: Pair[]; picked: Pair[] }) {
  const families = (Object.keys(FAMILIES) as Family[])
    .map((family) => ({ family, members: pairs.filter((pair) => familyOf(pair) === family) }))
    .filter(({ members }) => members.length > 0);
  const whole = families.find(
    ({ members }) => members.length === picked.length && members.every((p) => picked.includes(p)),
  );
  const toggle = (pair: Pair) =>
    chosen.set(pairs.filter((each) => picked.includes(each) !== (each === pair)).map(idOf));
  return (
    <>
      <Select<string>
        label="Pairs to highlight"
        value={whole?.family ?? ""}
        options={[
          ...families.map(({ family }) => [family, FAMILIES[family]] as const),
          ...(whole ? [] : [["", "Your own choice"] as const]),
        ]}
        onPick={(family) => chosen.set([family])}
      />
      <details class="pair-picker">
        <summary>Pick pairs one by one</summary>
        {families.map(({ family, members }) => (
          <fieldset key={family} class="picks">
            <legend>{FAMILIES[family]}</legend>
            {members.map((pair) => (
              <label key={idOf(pair)}>
                <input
                  type="checkbox"
                  checked={picked.includes(pair)}
                  onChange={() => toggle(pair)}
                />
                {pairText(pair)}
              </label>
            ))}
          </fieldset>
        ))}
      </details>
    </>
  );
}

/** The paper's Figure 7. */
export function Pairs({ view }: { view: View }) {
  const { plan, comparison } = view;
  const pairs = pairsOf(plan);
  const named = (ids: readonly string[]) =>
    pairs.filter((pair) => ids.includes(idOf(pair)) || ids.includes(familyOf(pair)));
  const wanted = chosen.now.value ?? ["own"];
  // A choice made on other data names no pair here.
  const picked = named(wanted.length > 0 && named(wanted).length === 0 ? ["own"] : wanted);
  const others = pairs.filter((pair) => !picked.includes(pair));
  const faint = others.length > 15 ? { ...FAINT, opacity: 0.13 } : FAINT;
  const stepsOf = (pair: Pair) => comparison.agreement(plan.network, pair) ?? [];
  const curve = (pair: Pair): Curve => {
    const lines = (step: AmiStep) => [
      pairText(pair),
      `AMI ${fixed(step.ami, 3)}, ${spanText(step)}`,
    ];
    const points = stepPoints(
      stepsOf(pair),
      ({ ami }) => ami,
      lines,
      (eta) => openPair(pair, eta),
    );
    return picked.includes(pair)
      ? { lineStyle: lineStyleOf(pair), points }
      : { lineStyle: faint, points, inert: true };
  };
  const least = pairs.flatMap(stepsOf).reduce((low, { ami }) => Math.min(low, ami), 0);
  return (
    <Figure
      name="pairs"
      title="Pairwise AMI along η"
      subject={subjectText(view)}
      reading={pairs.length > 1 ? `${READING} ${OF_SEVERAL}` : READING}
      controls={pairs.length > 1 && <Picker pairs={pairs} picked={picked} />}
      legend={[
        ...picked.map((pair) => ({ text: pairText(pair), lineStyle: lineStyleOf(pair) })),
        ...(others.length > 0 ? [{ text: "other pairs", lineStyle: FAINT }] : []),
      ]}
      empty={stepsOf(pairs[0]).length === 0}
      rows={() =>
        pairs.flatMap((pair) =>
          stepsOf(pair).map((step) => ({ ...pairFields(plan.network, pair), ...step })),
        )
      }
    >
      <Plot
        label="Pairwise AMI along η"
        height={420}
        x={{ title: ETA_TITLE, domain: [0, etaTop(view)] }}
        y={{ title: "AMI", domain: [least - 0.03, 1.02] }}
        curves={[...others, ...picked].map(curve)}
      />
    </Figure>
  );
}
