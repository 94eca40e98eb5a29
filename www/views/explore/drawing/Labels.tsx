import { useState } from "preact/hooks";
import { Select } from "../../../controls/Select.tsx";
import { shapesOf } from "../../../network/labelStyles.ts";
import { memoLast } from "../../../network/memo.ts";
import { ShapeGlyph } from "../../../network/ShapeGlyph.tsx";
import { SHAPES } from "../../../network/shapes.ts";
import type { DrawnNetwork } from "../../../state/drawing/drawn-network.ts";
import { paletteOf } from "../../../state/drawing/palette.ts";
import { newestChoices } from "../../../state/drawing/versions.ts";
import { pickLabel } from "./actions.ts";
import { attribute, label, labels } from "./tool-state.ts";

const LONGEST_LABEL = 80;

const palette = memoLast(paletteOf);

function NewLabel() {
  const [typing, setTyping] = useState(false);
  if (!typing) {
    return (
      <button type="button" class="button" onClick={() => setTyping(true)}>
        New label
      </button>
    );
  }
  const finish = (field: HTMLInputElement, keeps: boolean) => {
    const text = field.value.trim();
    // Leaving the field must not add it again.
    field.value = "";
    setTyping(false);
    if (keeps && text) pickLabel(text);
  };
  return (
    <input
      ref={(field) => field?.focus()}
      class="box"
      aria-label="New label"
      placeholder="Label’s name"
      maxLength={LONGEST_LABEL}
      onBlur={({ currentTarget }) => finish(currentTarget, true)}
      onKeyDown={({ key, currentTarget, isComposing }) => {
        if (isComposing || (key !== "Enter" && key !== "Escape")) return;
        const group = currentTarget.parentElement;
        finish(currentTarget, key === "Enter");
        requestAnimationFrame(() => group?.querySelector<HTMLElement>(":scope > button")?.focus());
      }}
    />
  );
}

/** The labels to paint with, which are the legend too. */
export function Labels({ drawn }: { drawn: DrawnNetwork }) {
  const [name = "", values] = [attribute.value, labels.value];
  const { memory, missing } = newestChoices.value ?? {};
  const shown = palette(drawn, name, memory, missing);
  return (
    <fieldset class="labels" aria-label="Label to paint with">
      <div>
        {values.length > SHAPES.length ? (
          <Select
            label={name}
            value={label.value}
            options={values.map((each, at) => [each, shown.values[at]])}
            onPick={pickLabel}
          />
        ) : (
          values.map((each, at) => (
            <button
              key={each}
              type="button"
              class="button"
              aria-pressed={each === label.value}
              onClick={() => pickLabel(each)}
            >
              <ShapeGlyph shape={shapesOf(shown).ofLabel[at]} />
              <span>{shown.values[at]}</span>
            </button>
          ))
        )}
      </div>
      <NewLabel />
    </fieldset>
  );
}
