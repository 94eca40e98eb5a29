import type { LayoutOffer, TableLayout } from "../engine/reader-records.ts";

interface Props {
  offers: readonly LayoutOffer[];
  value: TableLayout;
  onPick(offer: LayoutOffer): void;
}

const count = (number: number, noun: string) =>
  `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;

function outcome({ layout, counts, refusal }: LayoutOffer): string {
  if (!counts) {
    if (refusal === undefined) return "not counted";
    return layout === "nodes" || layout === "skip" ? "no network" : "does not fit";
  }
  const rest =
    counts.networks > 1 ? count(counts.networks, "network") : count(counts.links, "link");
  return `${count(counts.nodes, "node")}, ${rest}`;
}

/** Every layout of a table, with what the files would then give. */
export function LayoutChoice({ offers, value, onPick }: Props) {
  return (
    <fieldset class="layouts">
      <legend>Read it as</legend>
      {offers.map((offer) => (
        <label key={offer.layout}>
          <input
            type="radio"
            name="layout"
            checked={offer.layout === value}
            onChange={() => onPick(offer)}
          />
          <span>{offer.description.replace(/^an? /, "")}</span>
          <span class="quiet">{outcome(offer)}</span>
        </label>
      ))}
    </fieldset>
  );
}
