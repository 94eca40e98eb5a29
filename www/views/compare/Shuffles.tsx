import { sum } from "d3-array";
import { useState } from "preact/hooks";
import { Figure } from "../../charts/Figure.tsx";
import { INK } from "../../charts/line-styles.tsx";
import { domainOf, Plot, THIN } from "../../charts/Plot.tsx";
import { Progress } from "../../charts/Progress.tsx";
import { ETA_TITLE, spanText, stepAt, stepPoints } from "../../charts/steps.ts";
import { NumberBox } from "../../controls/NumberBox.tsx";
import { counted, etaText, fixed } from "../../controls/wording.ts";
import type { ShuffleTest, Step } from "../../engine/analyses.ts";
import { numberSetting } from "../../state/history/tab-settings.ts";
import { MOST_LINKS_UNASKED } from "../../state/jobs/background.ts";
import { openInExplore, type Subject } from "./compared-attributes.ts";
import { HolmTable, pText } from "./HolmTable.tsx";
import { ShuffleChoices, shufflingOf } from "./ShuffleChoices.tsx";
import { type Shuffling, useShuffleTests } from "./shuffle-test.ts";
import { UnorderedNote } from "./UnorderedNote.tsx";
import { subjectText, type View } from "./view.ts";

// With fewer than 19 shuffles, p could never reach the level.
const shuffles = numberSetting(
  {
    option: "shuffles",
    allowed: "a whole number from 19 to 9999",
    accepts: (count) => Number.isInteger(count) && count >= 19 && count <= 9999,
  },
  99,
);

interface Measured {
  readonly field: "metadata" | "ami" | "explained";
  readonly title: string;
  readonly name: string;
  readonly unit: string;
}

const METADATA: Measured = {
  field: "metadata",
  title: "Label mixing (bits per step)",
  name: "Label mixing",
  unit: " bits",
};
const AMI: Measured = { field: "ami", title: "AMI with the labels", name: "AMI", unit: "" };
const EXPLAINED: Measured = {
  field: "explained",
  title: "Share of the variance between modules",
  name: "Share of the variance",
  unit: "",
};

/** Numbers have no AMI. */
const measuresOf = ({ isNumbers }: Subject) => [METADATA, isNumbers ? EXPLAINED : AMI];

function verdictOf(test: ShuffleTest, { tested, within }: Shuffling, holm?: number): string {
  const alike = within.map(({ name }) => `“${name}”`).join(" and ");
  const among = alike && `, among nodes with the same ${alike}`;
  const claim = `“${tested[0].name}” is related to the links more than shuffled labels are${among}.`;
  const verdict = test.tied ? claim : `There is no evidence that ${claim}`;
  const corrected =
    holm === undefined ? "" : `Holm’s p, corrected for ${tested.length} tests, is ${pText(holm)}. `;
  return (
    `${verdict} We measure the cost of separating the labels: the structure bits that are added when η rises from 0 ` +
    "until no module mixes labels. " +
    `The cost is ${fixed(test.price, 3)} bits per step for the real labels. ` +
    `For shuffled labels, the median cost is ${fixed(test.shuffled_price.median, 3)}. ` +
    `Of the ${counted(test.shuffles, "shuffle")}, ${test.as_cheap || "none"} cost as little as the real labels. ` +
    `This gives p = ${pText(test.p)}, which estimates the chance that random labels cost so little. A p of ${test.level} or less counts as evidence. ${corrected}` +
    "To save time, this test uses a short search. To be fair, it uses the same search for real and for shuffled labels."
  );
}

function Measure(props: { test?: ShuffleTest; subject: Subject; of: Measured }) {
  const { test, subject, of } = props;
  const { steps = [], band = [] } = test ?? {};
  const real = stepPoints<Step>(
    steps,
    (step) => step[of.field] ?? 0,
    (step) => [
      `Real labels, ${spanText(step)}`,
      `${of.name} ${fixed(step[of.field] ?? 0, 3)}${of.unit}`,
    ],
    (eta) => openInExplore(subject, eta),
  );
  const spreads = band.flatMap(({ eta, [of.field]: spread }) =>
    spread ? { x: eta, ...spread } : [],
  );
  const medians = spreads.map(({ x, low, median, high }) => ({
    x,
    y: median,
    lines: () => [
      `Shuffled labels, η ${etaText(x)}`,
      `${of.name}: median ${fixed(median, 3)}${of.unit}`,
      `Middle 90%: ${fixed(low, 3)} to ${fixed(high, 3)}`,
    ],
  }));
  const values = [...real.map(({ y }) => y), ...spreads.flatMap(({ low, high }) => [low, high])];
  return (
    <Plot
      label={`${of.name} along η, for real and shuffled labels`}
      height={300}
      x={{ title: ETA_TITLE, domain: [0, band.at(-1)?.eta ?? 1] }}
      y={{ title: of.title, domain: domainOf(test ? values : [1]) }}
      bands={[{ colour: INK, points: spreads }]}
      curves={[
        { lineStyle: { colour: subject.colour, width: 2.6 }, points: real },
        { lineStyle: THIN, points: medians },
      ]}
    />
  );
}

function rowsOf({ band, steps }: ShuffleTest, subject: Subject) {
  return band.map((point) => {
    const columns = measuresOf(subject).flatMap(({ field }) =>
      Object.entries({ ...point[field], real: stepAt(steps, point.eta)[field] }).map(
        ([name, value]) => [`${field}_${name}`, value],
      ),
    );
    return { eta: point.eta, ...Object.fromEntries(columns) };
  });
}

function whyEmpty(run: boolean, ready: boolean): string {
  if (!run) return "Press “Run the test” to draw this chart.";
  return ready
    ? "The test is running. This chart appears after the first shuffles."
    : "The test starts by itself when the charts above are finished.";
}

/** `ready` is false while the other figures need the workers. */
export function Shuffles({
  view,
  subject,
  ready,
}: {
  view: View;
  subject: Subject;
  ready: boolean;
}) {
  const { graph } = view.scene;
  const [asked, setAsked] = useState<{ graph: unknown; run: boolean }>();
  const run = asked?.graph === graph ? asked.run : graph.sources.length <= MOST_LINKS_UNASKED;
  const count = shuffles.now.value;
  const shuffling = shufflingOf(view.plan, subject, count);
  const { tested, within } = shuffling;
  const { tests, holm } = useShuffleTests(view, shuffling, run && ready);
  const [test] = tests;
  const done = sum(tests, (each) => Math.min(each?.shuffles ?? 0, count));
  const total = count * tested.length;
  // No verdict before the end: stopping when p looks good would spoil the level.
  const hasVerdict = test?.shuffles === count;
  const finished = hasVerdict && done === total;
  const controls = (
    <>
      <span>
        <span aria-hidden="true">Shuffles</span>
        <NumberBox label="Shuffles" value={count} rule={shuffles.rule} onCommit={shuffles.set} />
      </span>
      {!finished && (
        <>
          <button type="button" class="button" onClick={() => setAsked({ graph, run: !run })}>
            {run ? "Stop" : "Run the test"}
          </button>
          <Progress
            text={
              run && !ready
                ? "Waiting for the other charts"
                : `${done} of ${counted(total, "shuffle")}`
            }
            share={done / total}
          />
        </>
      )}
      <ShuffleChoices plan={view.plan} shuffling={shuffling} />
    </>
  );
  const about = {
    network: view.plan.network,
    attribute: subject.name,
    ...(within.length > 0 && { within: within.map(({ name }) => name).join(", ") }),
  };
  return (
    <Figure
      name="shuffles"
      title={`Shuffle test: ${subject.caption}`}
      subject={subjectText(view)}
      reading="Are the labels related to the links? A high η makes modules follow any labels, even random ones. So we shuffle the labels: we give them to the nodes at random, many times. The band shows the results for shuffled labels. If the real labels are related to the links, their curve leaves the band."
      finding={hasVerdict ? verdictOf(test, shuffling, holm?.[0]) : undefined}
      controls={controls}
      legend={[
        { text: "real labels", lineStyle: { colour: subject.colour, width: 2.6 } },
        { text: "median of the shuffles", lineStyle: THIN },
        { text: "middle 90% of the shuffles", lineStyle: THIN, band: true },
      ]}
      empty={!test}
      whyEmpty={whyEmpty(run, ready)}
      rows={() => (test ? rowsOf(test, subject).map((row) => ({ ...about, ...row })) : [])}
    >
      <UnorderedNote scene={view.scene} tested={tested} />
      <div class="chart-row">
        {measuresOf(subject).map((of) => (
          <Measure key={of.field} test={test} subject={subject} of={of} />
        ))}
      </div>
      {finished && holm && <HolmTable tested={tested} tests={tests} holm={holm} shuffles={count} />}
    </Figure>
  );
}
