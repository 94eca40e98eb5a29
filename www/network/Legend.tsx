import { shorten } from "./draw/names.ts";
import { legendOf } from "./labelStyles.ts";
import { ShapeGlyph } from "./ShapeGlyph.tsx";
import type { Labelling } from "./types.ts";
import "./legend.css";

const LISTED_ON_HOVER = 60;
const LONGEST_LABEL = 40;

interface Props {
  attribute: Labelling | undefined;
  /** Colour shows the labels too. */
  coloured?: boolean;
  picked?: number;
  /** Makes each label a button, which picks it out or lets it go. */
  onPick?: (label: number | undefined) => void;
}

/** Which shape, and which colour, stands for which label. */
export function Legend({ attribute, coloured = false, picked, onPick }: Props) {
  if (!attribute) return null;
  const shown = coloured ? "Colours and shapes" : "Shapes";
  return (
    <ul class="shape-legend" aria-label={`${shown} show ${attribute.name}`}>
      {legendOf(attribute, coloured).map(({ shape, colour, text, labels }) => {
        const [label] = labels;
        const whole = labels.slice(0, LISTED_ON_HOVER).map((each) => attribute.values[each]);
        const entry = (
          <>
            <ShapeGlyph shape={shape} colour={colour} />
            <span>{labels.length > 1 ? text : shorten(text, LONGEST_LABEL)}</span>
          </>
        );
        return (
          <li key={label} title={whole.join(", ")}>
            {onPick && labels.length === 1 ? (
              <button
                type="button"
                aria-pressed={picked === label}
                onClick={() => onPick(picked === label ? undefined : label)}
              >
                {entry}
              </button>
            ) : (
              entry
            )}
          </li>
        );
      })}
    </ul>
  );
}
