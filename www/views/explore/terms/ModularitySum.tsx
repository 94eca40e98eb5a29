import { sum } from "d3-array";
import { useMemo } from "preact/hooks";
import { useResult } from "../../../controls/use-result.ts";
import { counted, fixed } from "../../../controls/wording.ts";
import type { ModularitySummand } from "../../../engine/analyses.ts";
import { leavesOf } from "../../../engine/envelope.ts";
import type { Description } from "../../../engine/records.ts";
import { Swatch } from "../modules/ModuleRow.tsx";
import type { Listed } from "../panel-state.ts";
import { type Opening, OpeningRow } from "./OpeningRow.tsx";
import { decimal } from "./rates.ts";
import { useLargest } from "./use-largest.ts";
import "./terms.css";

/** With more links than these, a fraction is harder to read than its decimals. */
const MOST_LINKS = 500;
/** An open module lists its nodes' degrees if it has no more nodes than these. */
const MOST_DEGREES = 20;

const adds = ({ inside, by_chance }: ModularitySummand) => inside - by_chance;
const amount = (value: number) => String(Number(value.toPrecision(6)));

/** How shares are written: as fractions of all links, or of all their ends, where links can be counted. */
function notationOf({ weights, directed }: Description) {
  const total = sum(weights);
  const countable = total <= MOST_LINKS && weights.every(Number.isInteger);
  const part = (share: number, whole: number) =>
    countable ? `${Math.round(share * whole)}/${whole}` : decimal(share);
  return {
    total,
    weighted: weights.some((weight) => weight !== 1),
    inside: ({ inside }: ModularitySummand) => part(inside, total),
    byChance: ({ out, into }: ModularitySummand) =>
      directed
        ? `${part(out, total)} × ${part(into, total)}`
        : `(${part((out + into) / 2, 2 * total)})²`,
  };
}

type Notation = ReturnType<typeof notationOf>;

/** Where the numbers of one row come from. */
function Counts({
  listed,
  of,
  notation,
}: {
  listed: Listed;
  of: ModularitySummand;
  notation: Notation;
}) {
  const { sources, targets, weights, directed } = listed.scene.model;
  const { total, weighted } = notation;
  const inside = weighted
    ? `The links inside this module weigh ${amount(of.inside * total)}, and all links weigh ${amount(total)}.`
    : `This module holds ${amount(of.inside * total)} of the ${counted(total, "link")}.`;
  if (directed) {
    const [out, into] = [of.out, of.into].map((share) => amount(share * total));
    return (
      <p>
        {inside}{" "}
        {weighted ? "Those that start at its nodes weigh" : "The number that start at its nodes is"}{" "}
        {out}, and {weighted ? "those that end there weigh" : "the number that end there is"} {into}
        .
      </p>
    );
  }
  // With layers, a node counts only in its main module.
  const isMain = (node: number) => listed.partition.modules[node] === of.module;
  const nodes = [...listed.modules.members(of.module)].filter(isMain);
  const degreeOf = (node: number) =>
    sum(
      weights,
      (weight, link) => weight * (Number(sources[link] === node) + Number(targets[link] === node)),
    );
  const terms =
    nodes.length > 1 && nodes.length <= MOST_DEGREES
      ? `${nodes.map((node) => amount(degreeOf(node))).join(" + ")} = `
      : "";
  return (
    <p>
      {inside} Its nodes’ {weighted && "weighted "}degrees add up to {terms}
      {amount((of.out + of.into) * total)}. Every link has two ends, so all degrees add up to{" "}
      {amount(2 * total)}.
    </p>
  );
}

interface Props extends Opening {
  listed: Listed;
  /** Leaves the results for the reader to work out. */
  asks?: boolean;
}

function Rows({
  listed,
  summands,
  asks,
  ...opening
}: Props & { summands: readonly ModularitySummand[] }) {
  const { shown, rest, showMore } = useLargest(summands, adds);
  const notation = useMemo(() => notationOf(listed.scene.model), [listed.scene.model]);
  const result = (value: number) => (asks ? "?" : fixed(value, 3));
  return (
    <table class="term-sum" data-testid="modularity-sum">
      <thead>
        <tr>
          <th scope="col">Module</th>
          <th scope="col">Share of links inside</th>
          <th scope="col">− share by chance</th>
          <th scope="col">= adds</th>
        </tr>
      </thead>
      {shown.map((summand) => {
        const { module } = summand;
        return (
          <OpeningRow
            {...opening}
            key={module}
            module={module}
            name={
              <>
                <Swatch listed={listed} module={module} />
                {module ? listed.modules.phrase(module) : "no module"}
              </>
            }
            cells={
              <>
                <td>{notation.inside(summand)}</td>
                <td>{notation.byChance(summand)}</td>
                <td>{result(adds(summand))}</td>
              </>
            }
          >
            <tr>
              <td colSpan={4} class="counts">
                <Counts listed={listed} of={summand} notation={notation} />
              </td>
            </tr>
          </OpeningRow>
        );
      })}
      <tfoot>
        {rest.length > 0 && (
          <tr>
            <th scope="row" colSpan={3}>
              <button type="button" class="more" onClick={showMore}>
                {counted(rest.length, "more module")}
              </button>
            </th>
            <td>{result(sum(rest, adds))}</td>
          </tr>
        )}
        <tr class="sum">
          <th scope="row" colSpan={3}>
            modularity
          </th>
          <td>{result(listed.partition.modularity)}</td>
        </tr>
      </tfoot>
    </table>
  );
}

/** Modularity with a row for each module, which opens into its counts. */
export function ModularitySum(props: Props) {
  const { scene, partition } = props.listed;
  const { value, fault } = useResult([partition], () =>
    scene.explorer.call((engine) => engine.modularitySummands(leavesOf(partition))),
  );
  if (value) return <Rows {...props} summands={value} />;
  return (
    <p role="status">{fault ? `The sum could not be calculated: ${fault}` : "Calculating…"}</p>
  );
}
