import { range } from "d3-array";
import { NumberBox } from "../../../controls/NumberBox.tsx";
import { Select } from "../../../controls/Select.tsx";
import { counted } from "../../../controls/wording.ts";
import { LAYER_VIEWS, type LayerView } from "../../../state/display-address.ts";
import { choose, requested, scene, setExtra } from "../../../state/page.ts";
import { DEFAULT_RELAX_RATE } from "../../../state/settings/choices.ts";
import { RULES } from "../../../state/settings/rules.ts";

const VIEW_NAMES: Record<LayerView, string> = {
  together: "Together",
  "side-by-side": "Side by side",
  "one-by-one": "One by one",
};

/** The menu offers limits up to this. The address takes any. */
const LARGEST_LIMIT = 10;

const limitText = (limit: number) =>
  limit === 0 ? "its own layer only" : `up to ${counted(limit, "layer")} away`;

/** The choice of picture, and how the walker moves between layers. */
export function LayerControls({ shown, layerCount }: { shown: LayerView; layerCount: number }) {
  const choices = requested.value ?? scene.value?.choices;
  const limit = choices?.relax_limit ?? undefined;
  const limits = new Set(range(1, Math.min(LARGEST_LIMIT + 1, layerCount - 1)));
  if (limit !== undefined) limits.add(limit);
  return (
    <div class="layer-controls">
      <fieldset aria-label="How to show the layers">
        {LAYER_VIEWS.map((view) => (
          <button
            key={view}
            type="button"
            class="button"
            aria-pressed={view === shown}
            onClick={() => setExtra("layer-view", view === "together" ? undefined : view)}
          >
            {VIEW_NAMES[view]}
          </button>
        ))}
      </fieldset>
      <div
        data-control="data"
        title="The relax rate: the share of steps at which the walker may follow a link of another layer"
      >
        <span aria-hidden="true">How often the walker changes layer</span>
        <NumberBox
          label="How often the walker changes layer (relax rate)"
          testId="relax-rate"
          rule={RULES.relaxRate}
          value={choices?.relax_rate ?? DEFAULT_RELAX_RATE}
          onCommit={(rate) => choose({ relax_rate: rate })}
        />
      </div>
      <div
        data-control="data"
        title="The relax limit: how many layers away the walker may go. If the layers are times, choose 1"
      >
        <span aria-hidden="true">How far</span>
        <Select
          label="How far the walker goes (relax limit)"
          testId="relax-limit"
          value={String(limit ?? "")}
          options={[
            ["", "to any layer"],
            ...[...limits].map((each) => [String(each), limitText(each)] as const),
          ]}
          onPick={(text) => choose({ relax_limit: text ? Number(text) : undefined })}
        />
      </div>
    </div>
  );
}
