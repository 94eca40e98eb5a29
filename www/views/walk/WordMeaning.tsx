import type { Meaning } from "../../engine/walk-records.ts";
import { legendOf } from "../../network/labelStyles.ts";
import { moduleColour } from "../../network/palette.ts";
import { ShapeGlyph } from "../../network/ShapeGlyph.tsx";
import { shapes } from "../../state/appearance.ts";
import type { Coding } from "./player.ts";

/** Gives an element its module's colour as `--module`. */
export function tint({ colours }: Coding, module: number | undefined) {
  return { "--module": module ? moduleColour(colours, module) : "var(--edge)" };
}

export function moduleOf(meaning: Meaning): number | undefined {
  return "module" in meaning ? meaning.module : undefined;
}

/** What a word stands for, in a few letters or as a shape. */
export function WordMeaning({ meaning, coding }: { meaning: Meaning; coding: Coding }) {
  const { graph, model } = coding.scene;
  if ("node" in meaning) return <span class="sign">{graph.names[meaning.node]}</span>;
  if (meaning.kind !== "label") {
    return <span class="sign">{meaning.kind === "exit" ? "exit" : `to ${meaning.module}`}</span>;
  }
  const attribute = model.attributes[meaning.attribute];
  const text = attribute.values[meaning.label];
  const entry = legendOf(attribute, false).find(({ labels }) => labels.includes(meaning.label));
  if (attribute !== shapes.value || entry?.labels.length !== 1) {
    return <span class="sign">{text}</span>;
  }
  return (
    <span class="sign" role="img" aria-label={text} title={text}>
      <ShapeGlyph shape={entry.shape} />
    </span>
  );
}
