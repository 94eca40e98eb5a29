import { RULES } from "../state/choices.ts";
import { dialog } from "../state/dialog.ts";
import { setSize, wantedSize } from "../state/module-size.ts";
import { type ChosenData, choose, chosenData, requested } from "../state/scene.ts";
import { hold } from "./hold.ts";
import { NumberBox } from "./NumberBox.tsx";
import { sizeAt, stopOf, stopRange } from "./size-scale.ts";
import "./module-size.css";

export function SizeSlider({ scene }: { scene: ChosenData }) {
  const size = wantedSize.value;
  const [min, max] = stopRange(scene.loaded.dataset.ids.length);
  return (
    <div class="size-slider" data-control="size">
      <span aria-hidden="true" title="Markov time">
        Module size
      </span>
      <input
        type="range"
        data-testid="size-slider"
        aria-label="Module size"
        aria-valuetext={String(size)}
        min={min}
        max={max}
        value={stopOf(size)}
        onInput={(event) => setSize(sizeAt(event.currentTarget.valueAsNumber))}
        onPointerDown={hold}
      />
      <NumberBox
        label="Markov time"
        testId="markov-time"
        rule={RULES.markovTime}
        value={size}
        onCommit={setSize}
      />
    </div>
  );
}

function explain(): void {
  dialog.value = "terms";
}

/** What is searched: the size of modules, and whether they nest. */
export function ModuleSize() {
  const data = chosenData.value;
  if (!data) return null;
  const { multilevel = false } = requested.value ?? data.choices;
  return (
    <div class="module-size" data-control="size">
      <SizeSlider scene={data} />
      <label title="Let modules hold smaller modules">
        <input
          type="checkbox"
          role="switch"
          data-testid="multilevel"
          aria-checked={multilevel}
          checked={multilevel}
          onChange={() => choose({ multilevel: !multilevel })}
        />
        Hierarchy
      </label>
      <button type="button" class="plain" aria-haspopup="dialog" onClick={explain}>
        What do these do?
      </button>
    </div>
  );
}
