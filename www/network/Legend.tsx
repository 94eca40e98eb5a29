import { ShapeGlyph } from "./ShapeGlyph.tsx";
import { shapesOf } from "./shapes.ts";
import type { Labelling } from "./types.ts";
import "./legend.css";

const LISTED_ON_HOVER = 60;

/** Which shape stands for which label. */
export function Legend({ attribute }: { attribute: Labelling | undefined }) {
  if (!attribute) return null;
  return (
    <ul class="shape-legend" aria-label={`Shapes show ${attribute.name}`}>
      {shapesOf(attribute).legend.map(({ shape, text, values }) => (
        <li key={shape} title={values.slice(0, LISTED_ON_HOVER).join(", ")}>
          <ShapeGlyph shape={shape} />
          <span>{text}</span>
        </li>
      ))}
    </ul>
  );
}
