import { ticks } from "d3-array";
import type { ComponentChildren, ComponentType } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { lengthAt } from "../engine/envelope.ts";
import { dragging, envelope, eta, partition, scene } from "../state/page.ts";
import { RULES } from "../state/settings/rules.ts";
import { Announcement } from "./Announcement.tsx";
import { useClicker } from "./clicker.ts";
import { EntropyCurve } from "./EntropyCurve.tsx";
import { EtaScale, fittedTop, stepped } from "./eta-scale.ts";
import { hold } from "./hold.ts";
import { NumberBox } from "./NumberBox.tsx";
import { PathStatus } from "./PathStatus.tsx";
import { useRange } from "./use-range.ts";
import { etaText, fixed } from "./wording.ts";
import "./eta-slider.css";

const DIRECTIONS: Readonly<Record<string, 1 | -1>> = {
  ArrowRight: 1,
  ArrowUp: 1,
  PageUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageDown: -1,
};

function setEta(value: number): void {
  eta.value = value;
}

export function stepEta(direction: 1 | -1): void {
  setEta(stepped(envelope.peek()?.segments ?? [], eta.peek(), direction));
}

/** The thumb is about to move, and the path's searches need a moment to give way. */
function approach(): void {
  scene.peek()?.explorer.seek(eta.peek());
}

function grab(): void {
  approach();
  hold();
}

interface Props {
  /** Stands on the track. `top` is that of the track's `EtaScale`, and `reach` asks that it include an η. */
  marks?: ComponentType<{ top: number; reach(eta: number): void }>;
  children?: ComponentChildren;
}

/** The slider whose track is the path. Any view can show it, with smaller controls as children. */
export function EtaSlider({ marks: Marks, children }: Props) {
  useClicker(stepEta);
  const segments = envelope.value?.segments;
  const bits = partition.value?.codelength.metadata;
  const [marked, reach] = useState(0);
  // The range follows the path as it fills, but never while the user holds the thumb.
  const top = useRef(fittedTop([]));
  // Before the path's first batch, the only breakpoint is the far one to the label partition.
  if (!dragging.value && segments)
    top.current = fittedTop(envelope.value?.progress ? segments : [], marked);
  const scale = new EtaScale(top.current);
  const range = useRange((position) => setEta(scale.eta(position)), grab);
  const at = (value: number) => ({ left: `${100 * scale.share(value)}%` });
  // Elements that stay the same are passed over at each step of a drag.
  const [breakpoints, axis] = useMemo(
    () => [
      <div key="ticks" class="ticks">
        {segments?.slice(1).map(({ etaFrom }) => (
          <span key={etaFrom} class="tick" data-testid="breakpoint" style={at(etaFrom)} />
        ))}
      </div>,
      [...ticks(0, scale.top, 3), Infinity].map((value) => (
        <span key={value} style={at(value)}>
          {etaText(value)}
        </span>
      )),
    ],
    [segments, scale.top],
  );

  const onKeyDown = (event: KeyboardEvent) => {
    const direction = DIRECTIONS[event.key];
    if (!direction || event.altKey || event.metaKey || event.ctrlKey) return;
    event.preventDefault();
    if (!event.shiftKey) stepEta(direction);
    else setEta(scale.nudged(eta.peek(), direction / 100));
  };

  return (
    <section class="eta-slider" aria-label="η, how much the labels count" data-control="slider">
      <Announcement />
      <div class="captions">
        <span title="The curve shows label mixing at each η. Each tick is an η where the modules change.">
          Label mixing
        </span>
        {partition.value && (
          <b class="length" data-control="equation" data-testid="slider-length">
            <i>L</i> = {fixed(lengthAt(partition.value, eta.value), 3)} bits
          </b>
        )}
        <PathStatus />
      </div>
      <div class="plot">
        {segments && bits !== undefined && (
          <EntropyCurve segments={segments} scale={scale} eta={eta.value} bits={bits} />
        )}
      </div>
      <div class="track">
        <div class="rail" aria-hidden="true">
          <span class="tail" style={at(scale.top)} />
          <span class="filled" style={{ width: at(eta.value).left }} />
          {breakpoints}
        </div>
        <input
          type="range"
          data-testid="eta-slider"
          aria-label="η. An arrow key goes to the next change of the modules. With Shift, it moves η a little."
          aria-valuetext={etaText(eta.value)}
          min={0}
          max={scale.end}
          step="any"
          value={scale.position(eta.value)}
          {...range}
          onPointerEnter={approach}
          onKeyDown={onKeyDown}
        />
        {Marks && <Marks top={scale.top} reach={reach} />}
      </div>
      <div class="axis" aria-hidden="true">
        {axis}
      </div>
      <span class="end from">links only</span>
      <span class="end to">labels never mix</span>
      <div class="value">
        <button
          type="button"
          class="plain"
          aria-label="Previous partition"
          title="Previous partition"
          onClick={() => stepEta(-1)}
        >
          ‹
        </button>
        <i aria-hidden="true">η</i>
        <NumberBox label="η" testId="eta" rule={RULES.eta} value={eta.value} onCommit={setEta} />
        <button
          type="button"
          class="plain"
          aria-label="Next partition"
          title="Next partition"
          onClick={() => stepEta(1)}
        >
          ›
        </button>
      </div>
      {children}
    </section>
  );
}
