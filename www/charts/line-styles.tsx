// How curves are told apart.

/** Colours of middling lightness, which stand out from the light page and from the dark. */
const ATTRIBUTE_COLOURS = [
  "#3584d6",
  "#e36c09",
  "#1f9e80",
  "#c9408f",
  "#b08f00",
  "#8f68d8",
  "#d23c32",
  "#31a9c9",
  "#a8735a",
  "#6f9d1c",
  "#e58aa6",
  "#7c8796",
];

export function attributeColour(index: number): string {
  return ATTRIBUTE_COLOURS[index % ATTRIBUTE_COLOURS.length];
}

export interface LineStyle {
  readonly colour: string;
  /** Drawn in dashes over the first colour, for a curve that is about two attributes. */
  readonly second?: string;
  readonly dash?: string;
  readonly width?: number;
  readonly opacity?: number;
}

export const INK = "currentColor";
export const BAND_OPACITY = 0.2;

export function Stroke({ d, lineStyle }: { d: string; lineStyle: LineStyle }) {
  const { colour, second, dash, width = 2, opacity } = lineStyle;
  return (
    <g fill="none" stroke-width={width} stroke-linejoin="round" opacity={opacity}>
      <path d={d} stroke={colour} stroke-dasharray={dash} />
      {second && <path d={d} stroke={second} stroke-dasharray={dash ? "2 8" : "6 6"} />}
    </g>
  );
}
