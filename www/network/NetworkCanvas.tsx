import { useImperativeHandle, useLayoutEffect, useRef, useState } from "preact/hooks";
import { Controls } from "./Controls.tsx";
import { handleKey, KEY_HELP } from "./input/keys.ts";
import { watchPointer } from "./input/pointer.ts";
import { Steering } from "./input/steering.ts";
import { Stage } from "./stage.ts";
import { Tooltip } from "./Tooltip.tsx";
import type { NetworkHandle, NetworkProps } from "./types.ts";
import "./network.css";

interface Parts {
  readonly stage: Stage;
  readonly steering: Steering;
}

function mount(element: HTMLElement, props: NetworkProps, signal: AbortSignal): Parts {
  const [links, nodes, accents] = element.querySelectorAll("canvas");
  const stage = new Stage({ links, nodes, accents }, props);
  const steering = new Steering(element, stage);
  watchPointer(element, stage, steering, signal);
  element.addEventListener("keydown", (event) => handleKey(event, stage, steering), { signal });
  element.addEventListener("blur", () => stage.setFocus(undefined), { signal });
  const observer = new ResizeObserver(() => {
    const magnified = Number(getComputedStyle(element).getPropertyValue("--magnified")) || 1;
    stage.resize(element.clientWidth, element.clientHeight, magnified);
  });
  observer.observe(element);
  // A window moved to a projector changes density without changing size.
  const watchDensity = () => {
    stage.redraw();
    const density = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    density.addEventListener("change", watchDensity, { signal, once: true });
  };
  watchDensity();
  signal.addEventListener("abort", () => {
    observer.disconnect();
    steering.dispose();
    stage.dispose();
  });
  return { stage, steering };
}

function handleOf(parts: () => Parts | undefined): NetworkHandle {
  const picture = async (kind: "svg" | "png", caption: string) => {
    const pictures = await import("./picture/picture.ts");
    const scene = parts()?.stage.scene;
    if (!scene) throw new Error("The network is still being laid out. Try again in a moment.");
    return pictures[kind](scene, caption);
  };
  return {
    fit: () => parts()?.steering.fit(),
    goTo: (node) => parts()?.steering.goTo(node),
    redrawOverlay: () => parts()?.stage.redraw(),
    svg: ({ caption }) => picture("svg", caption),
    png: ({ caption }) => picture("png", caption),
  };
}

function Progress({ stage }: { stage: Stage }) {
  const text = {
    waiting: "Finding the modules to draw…",
    running: "Laying out…",
    failed: "The layout could not be computed. Reload the page to try again.",
    settled: "",
  }[stage.status.value];
  return text ? <p class="network-progress">{text}</p> : null;
}

/** A network with colour for module and shape for label. See `NetworkProps`. */
export function NetworkCanvas(props: NetworkProps) {
  const view = useRef<HTMLDivElement>(null);
  const mounted = useRef<Parts>(undefined);
  const [parts, setParts] = useState<Parts>();
  useLayoutEffect(() => {
    const life = new AbortController();
    mounted.current = view.current ? mount(view.current, props, life.signal) : undefined;
    setParts(mounted.current);
    return () => life.abort();
  }, []);
  useLayoutEffect(() => {
    if (mounted.current?.stage.update(props)) mounted.current.steering.reset();
  });
  useImperativeHandle(props.handle ?? null, () => handleOf(() => mounted.current), [props.handle]);
  const help = props.onSelect ? `${KEY_HELP} Enter selects; Shift and Enter adds.` : KEY_HELP;
  return (
    <div class="network-canvas">
      <div
        ref={view}
        class="network-view"
        role="application"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the view takes keys, as its label says
        tabIndex={0}
        aria-label={`Network of ${props.graph.names.length} nodes. ${help}`}
      >
        <canvas />
        <canvas data-testid="network" />
        <canvas />
      </div>
      <p class="network-keys" aria-hidden="true">
        {help}
      </p>
      {parts && !props.bare && <Controls {...parts} network={props} />}
      {parts && <Progress stage={parts.stage} />}
      <div aria-live="polite">{parts && <Tooltip stage={parts.stage} network={props} />}</div>
    </div>
  );
}
