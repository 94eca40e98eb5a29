import { SHAPES } from "./shapes.ts";

interface Props {
  /** From `shapesOf(attribute).ofLabel`. */
  shape: number;
  colour?: string;
  size?: number | string;
}

/** A label's shape, to set beside its name in a list. */
export function ShapeGlyph({ shape, colour = "currentColor", size = "1em" }: Props) {
  const outline = SHAPES[shape];
  return (
    <svg viewBox="-1.5 -1.5 3 3" width={size} height={size} fill={colour} aria-hidden="true">
      {outline.length === 0 ? <circle r="1" /> : <polygon points={outline.join(" ")} />}
    </svg>
  );
}
