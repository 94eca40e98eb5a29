import type { ComponentChildren } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { type Cursor, type Mark, type Marks, moved, nearest } from "./marks.ts";
import { useChartSize } from "./use-chart-size.ts";
import "./charts.css";

export const FONT_SIZE = 12;
/** How far from a mark the pointer still picks it. */
const REACH = 36;
const KEYS = "Arrow keys move between values, and Enter opens one in Explore.";

export interface Drawing {
  readonly height: number;
  readonly marks: Marks;
  /** Styled by attributes alone, so that it can be exported as it is. */
  readonly picture: ComponentChildren;
}

/** Cuts a text to about so many pixels. */
export function clipped(text: string, pixels: number): string {
  const [letters, room] = [[...text], Math.max(2, Math.floor(pixels / (0.56 * FONT_SIZE)))];
  return letters.length > room ? `${letters.slice(0, room - 1).join("")}…` : text;
}

function Tip({ mark, width, height }: { mark: Mark; width: number; height: number }) {
  const [heading, ...values] = mark.lines();
  const across = (50 * (mark.left + mark.right)) / width;
  const style = {
    left: `${across}%`,
    bottom: `${100 - (100 * (mark.top - 10)) / height}%`,
    translate: `${-across}%`,
  };
  return (
    <p class="chart-tip" style={style}>
      <b>{heading}</b>
      {values.map((line) => (
        <span key={line}> {line}</span>
      ))}
    </p>
  );
}

function Ring({ mark: { left, right, top, bottom } }: { mark: Mark }) {
  const pad = top === bottom ? 4.5 : 1;
  const size = { width: right - left + 2 * pad, height: bottom - top + 2 * pad };
  return <rect class="chart-ring" x={left - pad} y={top - pad} rx={pad} {...size} />;
}

/** One drawing, as wide as its parent, with values on hover and on focus. */
export function Panel({ label, draw }: { label: string; draw(width: number): Drawing }) {
  const { element, width } = useChartSize();
  const drawing = useMemo(() => (width > 0 ? draw(width) : undefined), [draw, width]);
  const marks = useMemo(() => drawing?.marks.filter((row) => row.length > 0) ?? [], [drawing]);
  const [cursor, setCursor] = useState<Cursor>();
  const firstTap = useRef(false);
  const markAt = (at?: Cursor) => at && marks[at[0]]?.[at[1]];
  const mark = markAt(cursor);
  const point = (event: PointerEvent) => {
    const box = (element.current as HTMLElement).getBoundingClientRect();
    const scale = width / box.width;
    const [x, y] = [(event.clientX - box.left) * scale, (event.clientY - box.top) * scale];
    const found = nearest(marks, x, y, REACH);
    // A finger cannot hover, so its first tap on a mark only shows the values.
    firstTap.current = event.pointerType === "touch" && markAt(found) !== mark;
    if (markAt(found) !== mark) setCursor(found);
  };
  const press = (event: KeyboardEvent) => {
    firstTap.current = false;
    if (event.key === "Escape" && mark) {
      event.preventDefault();
      setCursor(undefined);
    }
    const next = moved(marks, mark && cursor ? cursor : [0, 0], event.key);
    if (!next) return;
    event.preventDefault();
    setCursor(next);
  };
  const viewBox = `0 0 ${width} ${drawing?.height ?? 0}`;
  return (
    <div class="chart-panel" ref={element}>
      <svg class="chart-drawing" viewBox={viewBox} font-size={FONT_SIZE} aria-hidden="true">
        {drawing?.picture}
      </svg>
      <button
        type="button"
        class={mark?.open && "opens"}
        aria-label={`${label}. ${KEYS}`}
        onPointerMove={(event) => event.pointerType !== "touch" && point(event)}
        data-takes-arrows
        onPointerDown={point}
        onPointerCancel={() => setCursor(undefined)}
        onPointerLeave={(event) => event.pointerType !== "touch" && setCursor(undefined)}
        onFocus={(event) => event.currentTarget.matches(":focus-visible") && setCursor([0, 0])}
        onBlur={() => setCursor(undefined)}
        onKeyDown={press}
        onClick={() => !firstTap.current && mark?.open?.()}
      >
        <svg viewBox={viewBox} aria-hidden="true">
          {mark && <Ring mark={mark} />}
        </svg>
      </button>
      <div aria-live="polite">
        {mark && drawing && <Tip mark={mark} width={width} height={drawing.height} />}
      </div>
    </div>
  );
}
