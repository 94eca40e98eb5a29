import { Figure } from "../../charts/Figure.tsx";
import { INK } from "../../charts/line-styles.tsx";
import { domainOf, Plot, THIN } from "../../charts/Plot.tsx";
import { bitsText, ETA_TITLE, spanText, stepPoints } from "../../charts/steps.ts";
import { counted } from "../../controls/wording.ts";
import type { Step } from "../../engine/analyses.ts";
import { openInExplore, type Subject } from "./compared-attributes.ts";
import { etaTop, subjectText, type View } from "./view.ts";

const LINE_STYLES = {
  metadata: { colour: INK, width: 2.6 },
  intra: THIN,
  inter: { ...THIN, dash: "4 3" },
};
const TERMS = ["metadata", "intra", "inter"] as const;
const PACES = { sharp: "sharp", gradual: "gradual", none: "followed at η 0" };
const list = new Intl.ListFormat("en-GB");

function findingOf({ plan, comparison }: View): string | undefined {
  const sentences = plan.networks.map((network) => {
    const paths = plan.subjects.map((subject) => ({
      subject,
      found: comparison.path(network, subject),
    }));
    if (!paths.every(({ found }) => found?.finished)) return undefined;
    const namesOf = (pace: keyof typeof PACES) => {
      const such = paths.filter(({ found }) => found?.profile.transition.pace === pace);
      const all = such.length > 2 && such.length === paths.length;
      return all ? "every attribute" : list.format(such.map(({ subject }) => subject.name));
    };
    const clauses = (["sharp", "gradual"] as const).flatMap((pace) =>
      namesOf(pace) ? `${pace} for ${namesOf(pace)}` : [],
    );
    const start = plan.networks.length > 1 ? `In ${network} the` : "The";
    return [
      clauses.length > 0 && `${start} fall in label mixing is ${clauses.join("; ")}.`,
      namesOf("none") && `${start} modules already follow ${namesOf("none")} at η 0.`,
    ]
      .filter(Boolean)
      .join(" ");
  });
  const meaning =
    "A fall is sharp if at least 80% of the label mixing disappears while η grows by only 10%. Otherwise it is gradual.";
  return sentences.every(Boolean) ? [...sentences, meaning].join(" ") : undefined;
}

/** The paper's Figure 4. */
export function Entropies({ view }: { view: View }) {
  const { plan, comparison } = view;
  const several = plan.networks.length > 1;
  const rows = plan.networks.flatMap((network) =>
    plan.subjects.flatMap((subject) => {
      const steps = comparison.steps(network, subject);
      return steps.map((step) => ({ network, attribute: subject.name, ...step }));
    }),
  );
  const x = { title: ETA_TITLE, domain: [0, etaTop(view, [...plan.networks])] as const };
  const values = rows.flatMap((row) => TERMS.map((term) => row[term]));
  const y = { title: "Bits per step", domain: domainOf([1, ...values]) };
  const panel = (network: string, subject: Subject) => {
    const found = comparison.path(network, subject);
    const title = several ? `${network}: ${subject.caption}` : subject.caption;
    const lines = (step: Step) => [
      `${spanText(step)}, ${counted(step.modules, "module")}`,
      ...TERMS.map((term) => bitsText(term === "metadata" ? "label mixing" : term, step[term])),
    ];
    const open = (eta: number) => openInExplore(subject, eta, several ? network : undefined);
    const curves = TERMS.map((term) => ({
      lineStyle:
        term === "metadata" ? { ...LINE_STYLES[term], colour: subject.colour } : LINE_STYLES[term],
      points: stepPoints(found?.profile.steps ?? [], (step) => step[term], lines, open),
    }));
    const remark = found?.finished ? PACES[found.profile.transition.pace] : "searching…";
    const height = plan.subjects.length > 2 ? 250 : 320;
    return (
      <Plot
        key={subject.name}
        label={`The terms of L along η for ${title}`}
        {...{ title, remark, x, y, height, curves }}
      />
    );
  };
  return (
    <Figure
      name="entropies"
      title="The terms of L along η"
      subject={subjectText(view, [...plan.networks])}
      reading="Each flat part of a curve is one partition. As η rises, label mixing falls to zero. In exchange, the structure bits (inter + intra) rise."
      finding={findingOf(view)}
      legend={[
        {
          text: "label mixing (not multiplied by η), in the attribute’s colour",
          lineStyle: LINE_STYLES.metadata,
        },
        { text: "intra", lineStyle: LINE_STYLES.intra },
        { text: "inter", lineStyle: LINE_STYLES.inter },
      ]}
      empty={rows.length === 0}
      rows={() => rows}
    >
      {plan.networks.map((network) => (
        <div key={network} class="multiples">
          {plan.subjects.map((subject) => panel(network, subject))}
        </div>
      ))}
    </Figure>
  );
}
