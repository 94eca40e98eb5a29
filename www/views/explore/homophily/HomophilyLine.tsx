import { fixed } from "../../../controls/wording.ts";
import { shapes } from "../../../state/page.ts";
import type { Scene } from "../../../state/scene/scene-types.ts";
import { percent } from "../modules/label-mix.ts";
import { showPage } from "../panel-state.ts";

/** One line on whether links join nodes that are alike in the attribute that shapes show. */
export function HomophilyLine({ scene: { model } }: { scene: Scene }) {
  const at = model.attributes.findIndex(({ name }) => name === shapes.value?.name);
  const [found, correlation] = [model.homophily[at], model.correlations[at]];
  const [name, value] = shapes.value?.numbers
    ? ["Correlation across links", correlation !== undefined && fixed(correlation, 2)]
    : ["Links within a label", found && percent(found.same_label)];
  if (!value) return null;
  return (
    <span>
      <button
        type="button"
        class="link"
        data-focus="homophily"
        onClick={() => showPage("homophily")}
      >
        {name}
      </button>{" "}
      <b data-testid="homophily-line">{value}</b>
      {/* Most links join equal labels wherever one label is common, so the share alone misleads. */}
      {!shapes.value?.numbers && found && ` (chance: ${percent(found.by_chance)})`}
    </span>
  );
}
