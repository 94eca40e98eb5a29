import type { ComponentChildren } from "preact";
import { fixed } from "../../../controls/wording.ts";
import type { Partition } from "../../../engine/records.ts";
import type { Scene } from "../../../state/scene/scene-types.ts";
import { linkCount } from "./MixingTable.tsx";

export type Measure = "same-label" | "by-chance" | "assortativity" | "ami";

interface Props {
  model: Scene["model"];
  /** The attribute's place among the model's. */
  at: number;
  /** Left out, nothing is said of modules. */
  partition?: Partition;
  /** Those that stand as "?". For numbers, "assortativity" is the correlation. */
  asked: readonly Measure[];
  choice: string;
  onToggle(choice: string): void;
}

/** The attribute's homophily, each number with its working, and beside it the modules' agreement. */
export function Measures({ model, at, partition, asked, choice, onToggle }: Props) {
  const row = (measure: Measure, name: ComponentChildren, value?: number, working?: string) => (
    <div>
      <dt>{name}</dt>
      <dd data-testid={`homophily-${measure}`}>
        {working && !asked.includes(measure) && <span class="quiet">{working} = </span>}
        <b>{asked.includes(measure) ? "?" : value === undefined ? "none" : fixed(value, 2)}</b>
      </dd>
    </div>
  );
  const toggle = (links: string, text: string) => (
    <button type="button" aria-pressed={choice === links} onClick={() => onToggle(links)}>
      {text}
    </button>
  );
  if (model.attributes[at].numbers) {
    return (
      <dl class="mixing-measures">
        {row("assortativity", "Correlation across links", model.correlations[at])}
        {partition && row("ami", "Share of the variance between modules", partition.explained[at])}
      </dl>
    );
  }
  const found = model.homophily[at];
  if (!found) return null;
  const { links, same_label, by_chance, assortativity } = found;
  const within = Math.round(2 * same_label * links) / 2;
  const [same, chance] = [fixed(same_label, 3), fixed(by_chance, 3)];
  return (
    <dl class="mixing-measures">
      {row(
        "same-label",
        <>
          Links {toggle("same", "within a label")}, not {toggle("different", "between two")}
        </>,
        same_label,
        `${linkCount(within)} / ${linkCount(links)}`,
      )}
      {row("by-chance", "The same share if links were random", by_chance)}
      {row(
        "assortativity",
        "Assortativity",
        assortativity,
        assortativity === undefined ? undefined : `(${same} − ${chance}) / (1 − ${chance})`,
      )}
      {partition && row("ami", "Agreement (AMI) with the modules", partition.ami[at])}
    </dl>
  );
}
