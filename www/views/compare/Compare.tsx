import { useEffect, useMemo } from "preact/hooks";
import { Swatch } from "../../charts/Figure.tsx";
import { PriceChart } from "../../charts/PriceChart.tsx";
import { Progress } from "../../charts/Progress.tsx";
import { scrollToFigure, showWantedFigure } from "../../charts/scroll-to-figure.ts";
import { useClicker } from "../../controls/clicker.ts";
import { DataPicker } from "../../controls/DataPicker.tsx";
import { MissingNote } from "../../controls/MissingNote.tsx";
import { SizeSlider } from "../../controls/ModuleSize.tsx";
import { ScaleReset } from "../../controls/ScaleReset.tsx";
import { useResult } from "../../controls/use-result.ts";
import { activity, requested, scene } from "../../state/page.ts";
import type { Scene } from "../../state/scene/scene-types.ts";
import { DEFAULT_BINS } from "../../state/settings/choices.ts";
import { Alluvial } from "./Alluvial.tsx";
import { compared, openInExplore, type Plan, planOf, type Subject } from "./compared-attributes.ts";
import { comparisonOf } from "./comparison.ts";
import { Entropies } from "./Entropies.tsx";
import { Matrices } from "./Matrices.tsx";
import { Pairs } from "./Pairs.tsx";
import { Shuffles } from "./Shuffles.tsx";
import { SideBySide } from "./SideBySide.tsx";
import { subjectText, type View } from "./view.ts";
import "./compare.css";

const NAMES_LISTED = 6;

/** Runs the comparison while the tab is shown, and redraws as results arrive. */
function useView(scene: Scene, parked: boolean) {
  const wanted = compared.now.value;
  const plan = useMemo(() => planOf(scene, wanted), [scene, wanted]);
  const comparison = comparisonOf(scene);
  const work = JSON.stringify([
    plan.network,
    plan.subjects.map(({ choice, own }) => [choice, own]),
  ]);
  // The results are in the comparison, so a report only says that there are new ones.
  const { latest: news, fault } = useResult<object>(
    [comparison, work, parked],
    async (signal, report) => (parked ? undefined : comparison.run(plan, signal, () => report({}))),
    { failureText: "The comparison has ended early" },
  );
  return {
    view: useMemo((): View => ({ scene, plan, comparison }), [plan, comparison, news]),
    failed: fault !== undefined,
  };
}

function Picks({ plan: { candidates, subjects, focus } }: { plan: Plan }) {
  const toggle = (subject: Subject) => {
    const next = candidates.filter((each) => subjects.includes(each) !== (each === subject));
    compared.set(next.map(({ name }) => name));
  };
  return (
    <fieldset class="picks">
      <legend class="unseen">Attributes to compare</legend>
      {candidates.map((subject) => (
        <label key={subject.name}>
          <input
            type="checkbox"
            checked={subjects.includes(subject)}
            disabled={subject === focus}
            onChange={() => toggle(subject)}
          />
          <Swatch lineStyle={{ colour: subject.colour, width: 4 }} />
          {subject.caption}
        </label>
      ))}
    </fieldset>
  );
}

function leftOut({ scene, plan }: View): string {
  const { attributes, networks } = scene.loaded.dataset;
  const names = attributes
    .map(({ name }) => name)
    .filter((name) => !plan.candidates.some((each) => each.name === name));
  const listed = `${names.slice(0, NAMES_LISTED).join(", ")}${names.length > NAMES_LISTED ? " and more" : ""}`;
  const sentences = [
    names.length > 0 &&
      `Left out: ${listed}. An attribute can be compared only if it has at least two labels, and some nodes share a label` +
        `${plan.candidates.length < 12 ? "" : ". Only the first twelve attributes are listed, so choose a later one in the Attribute menu"}.`,
    !scene.choices.layers &&
      networks.length > plan.networks.length &&
      `${plan.networks.length} of ${networks.length} networks are shown. To add another, choose it in the Network menu.`,
  ];
  return sentences.filter(Boolean).join(" ");
}

/** Which attributes are compared as something else than plain labels. */
function howTaken({ scene, plan: { subjects } }: View): string {
  const sentences = subjects.flatMap(({ name, isNumbers, own }) => [
    isNumbers &&
      `“${name}” is taken as numbers. For AMI, the numbers are cut into four groups of equal size (quartiles).`,
    own.hide && `Some labels of “${name}” are hidden, as in Explore.`,
  ]);
  const isChosen = (name: string) => scene.choices.attributes.some((each) => each.name === name);
  const binned = subjects
    .map(({ name }) => name)
    .filter((name) => scene.model.binnable.includes(name) && !isChosen(name));
  return [
    ...sentences,
    binned.length > 0 &&
      `These attributes are numbers, cut into ${DEFAULT_BINS} ranges (bins): ${binned.join(", ")}. To use the numbers themselves, choose the attribute in the Attribute menu.`,
    subjects.some(({ attribute }) => attribute.unknown !== undefined) &&
      "AMI leaves out the nodes whose label is unknown.",
  ]
    .filter(Boolean)
    .join(" ");
}

function Price({ view }: { view: View }) {
  const paths = view.plan.subjects.map((subject) => ({
    name: subject.caption,
    colour: subject.colour,
    steps: view.comparison.steps(view.plan.network, subject),
    open: (eta: number) => openInExplore(subject, eta),
  }));
  return <PriceChart paths={paths} subject={subjectText(view)} />;
}

function Figures({ scene }: { scene: Scene }) {
  // Other data is on its way, and may need a worker to get here.
  const source = requested.value?.source ?? scene.choices.source;
  const parked =
    !!activity.value || JSON.stringify(source) !== JSON.stringify(scene.choices.source);
  const { view, failed } = useView(scene, parked);
  useEffect(showWantedFigure, []);
  const { focus } = view.plan;
  const share = focus ? view.comparison.progress(view.plan) : 1;
  const state = failed ? "failed" : share < 1 || parked ? "running" : "done";
  return (
    <div class="compare" data-testid="compare" data-state={state}>
      <div class="compare-bar">
        <DataPicker scene={scene}>
          <SizeSlider scene={scene} />
        </DataPicker>
        {state === "running" && <Progress text="Searching every η" share={share} />}
      </div>
      <div class="figures">
        <div class="compare-intro">
          <ScaleReset view="Compare" lacks={["multilevel"]} />
          {view.plan.candidates.length > 1 && <Picks plan={view.plan} />}
          <p class="quiet">
            {focus
              ? "We search with one attribute at a time, at every η. Click a point in a chart to see its partition in Explore."
              : "There is no attribute to compare. Open a node table with labels, or choose an example."}{" "}
            {leftOut(view)} {howTaken(view)}
          </p>
          <MissingNote attributes={view.plan.subjects.map(({ attribute }) => attribute)} />
        </div>
        {focus && (
          <>
            <Entropies view={view} />
            <Matrices view={view} />
            <Pairs view={view} />
            <Price view={view} />
            <SideBySide view={view} subject={focus} />
            <Alluvial view={view} subject={focus} />
            <Shuffles view={view} subject={focus} ready={state === "done"} />
          </>
        )}
      </div>
    </div>
  );
}

export function Compare() {
  useClicker(scrollToFigure);
  return scene.value ? <Figures scene={scene.value} /> : null;
}
