import { stabilityText } from "../../../controls/stability-words.ts";
import { STABLE } from "../../../network/palette.ts";
import { stability } from "../../../state/page.ts";
import type { Listed } from "../panel-state.ts";

interface Props {
  listed: Listed;
  module: number;
}

/** NaN until it is found, and for a module that holds other modules. */
function stabilityOf({ listed, module }: Props): number {
  const found = stability.value;
  return (
    (found?.partition === listed.partition ? found.modules[module - 1] : undefined) ?? Number.NaN
  );
}

/** Names the last column of the list. Each of its cells names itself to a screen reader. */
export function StabilityHeading() {
  return (
    <p class="stability-heading" aria-hidden="true">
      {stability.value && "stability"}
    </p>
  );
}

/** For a module's row. It keeps its room while it is empty, so that the list stands still. */
export function StabilityCell(props: Props) {
  const value = stabilityOf(props);
  if (Number.isNaN(value)) return <span class="stability" />;
  const words = `Stability ${stabilityText(value)}: ${value >= STABLE ? "stable" : "not stable"}`;
  return (
    <span
      class="stability"
      data-stable={value >= STABLE}
      role="img"
      aria-label={words}
      title={words}
    >
      {stabilityText(value)}
    </span>
  );
}

export function StabilitySentence(props: Props) {
  const value = stabilityOf(props);
  if (Number.isNaN(value)) return null;
  return (
    <>
      Its stability is {stabilityText(value)}, so this module{" "}
      {value >= STABLE ? "mostly stays the same" : "often changes"} when a few links are dropped.{" "}
    </>
  );
}
