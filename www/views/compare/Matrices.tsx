import { useMemo } from "preact/hooks";
import { Figure } from "../../charts/Figure.tsx";
import { stepAt } from "../../charts/steps.ts";
import { EtaScale } from "../../controls/eta-scale.ts";
import { NumberBox } from "../../controls/NumberBox.tsx";
import { etaText } from "../../controls/wording.ts";
import { numberSetting } from "../../state/history/tab-settings.ts";
import { dragging } from "../../state/page.ts";
import { RULES } from "../../state/settings/rules.ts";
import { groupingsOf, pairsOf } from "./comparison.ts";
import { pairFields } from "./groupings.ts";
import { Matrix } from "./Matrix.tsx";
import { etaTop, subjectText, type View } from "./view.ts";

const matrixEta = numberSetting({ ...RULES.eta, option: "matrix-eta" }, 1);

const UNEQUAL_STARTS =
  "At η 0 the labels do not count, so every attribute should give the same modules. But each attribute has its own search, " +
  "and these searches found different partitions with almost the same L. That is why their AMI is below 1.";

function Slider({ scale }: { scale: EtaScale }) {
  const eta = matrixEta.now.value;
  const hold = (held: boolean) => () => {
    dragging.value = held;
  };
  const press = (event: KeyboardEvent) => {
    const step = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 }[event.key];
    if (!step) return;
    event.preventDefault();
    matrixEta.set(scale.nudged(eta, step / 40));
  };
  return (
    <span class="matrix-slider">
      <span aria-hidden="true">η</span>
      <input
        type="range"
        aria-label="η of the matrix"
        aria-valuetext={etaText(eta)}
        max={scale.end}
        step="any"
        value={scale.position(eta)}
        onInput={(event) => matrixEta.set(scale.eta(event.currentTarget.valueAsNumber))}
        onKeyDown={press}
        onPointerDown={hold(true)}
        onPointerUp={hold(false)}
        onPointerCancel={hold(false)}
        onBlur={hold(false)}
      />
      <NumberBox label="η of the matrix" value={eta} rule={RULES.eta} onCommit={matrixEta.set} />
    </span>
  );
}

/** The paper's Figure 6. Every curve is known already, so dragging η only looks values up. */
export function Matrices({ view }: { view: View }) {
  const { plan, comparison } = view;
  const eta = matrixEta.now.value;
  const { groupings, at, first, unequal } = useMemo(() => {
    const groupings = groupingsOf(plan);
    const curves = groupings.map((a, i) =>
      groupings.map((b, j) => comparison.agreement(plan.network, i < j ? [a, b] : [b, a])),
    );
    const at = (eta: number) =>
      curves.map((row, i) =>
        row.map((steps, j) => (i === j ? 1 : steps && stepAt(steps, eta).ami)),
      );
    const half = plan.subjects.length;
    const unequal = at(0)
      [half].slice(half)
      .some((ami = 1) => ami < 1);
    return {
      groupings,
      at,
      unequal,
      first: <Matrix groupings={groupings} eta={0} values={at(0)} />,
    };
  }, [view]);
  const rows = () =>
    [...new Set([0, eta])].flatMap((eta) =>
      pairsOf(plan).map((pair) => {
        const steps = comparison.agreement(plan.network, pair);
        return { ...pairFields(plan.network, pair), eta, ami: steps && stepAt(steps, eta).ami };
      }),
    );
  return (
    <Figure
      name="matrix"
      title="The AMI matrix"
      subject={subjectText(view)}
      reading="Each row and each column is one way to group the nodes: by the labels of an attribute, or by the modules found with that attribute. A cell shows the agreement (AMI) of two groupings. It is 1 if they are the same, and 0 if they agree only by chance."
      finding={unequal && comparison.progress(plan) === 1 ? UNEQUAL_STARTS : undefined}
      controls={<Slider scale={new EtaScale(etaTop(view))} />}
      rows={rows}
    >
      <div class="chart-row">
        {first}
        <Matrix groupings={groupings} eta={eta} values={at(eta)} />
      </div>
    </Figure>
  );
}
