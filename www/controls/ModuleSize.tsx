import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { DEFAULT_EXAMPLE } from "../state/examples.ts";
import { choose, chosenData, requested, setSize, wantedSize } from "../state/page.ts";
import type { ChosenData } from "../state/scene/scene-types.ts";
import type { Choices } from "../state/settings/choices.ts";
import { isPlainScale } from "../state/settings/lists.ts";
import { RULES } from "../state/settings/rules.ts";
import { hold } from "./hold.ts";
import { NumberBox } from "./NumberBox.tsx";
import { sizeAt, stopOf, stopRange } from "./size-scale.ts";
import { useRange } from "./use-range.ts";
import "./module-size.css";

export function SizeSlider({ scene }: { scene: ChosenData }) {
  const size = wantedSize.value;
  const range = useRange((stop) => setSize(sizeAt(stop)), hold);
  const [min, max] = stopRange(scene.loaded.dataset.ids.length);
  return (
    <div class="size-slider" data-control="size">
      <span
        aria-hidden="true"
        title="Also called Markov time. A larger value gives fewer and larger modules."
      >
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
        {...range}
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

/** A newcomer meets one slider first. Once the second has shown, it stays. */
let hasShown = false;

function isPlainFirstExample({ source, ...scale }: Choices): boolean {
  return "example" in source && source.example === DEFAULT_EXAMPLE && isPlainScale(scale);
}

/** What is searched: the size of modules, and whether they nest. */
export function ModuleSize() {
  const [asked, ask] = useState(false);
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (asked) holder.current?.querySelector("input")?.focus();
  }, [asked]);
  const data = chosenData.value;
  if (!data) return null;
  const choices = requested.value ?? data.choices;
  const { multilevel = false } = choices;
  hasShown ||= asked || !isPlainFirstExample(choices);
  if (!hasShown) {
    return (
      <div class="module-size folded" data-control="size">
        <button type="button" class="plain" onClick={() => ask(true)}>
          Module size…
        </button>
      </div>
    );
  }
  return (
    <div class="module-size" data-control="size" ref={holder}>
      <SizeSlider scene={data} />
      <label title="Allow modules inside other modules">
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
    </div>
  );
}
