import { useImperativeHandle, useLayoutEffect, useRef, useState } from "preact/hooks";
import { Controls } from "./Controls.tsx";
import { watchGestures } from "./input/gestures.ts";
import { handleKey, KEY_HELP } from "./input/keys.ts";
import { PanZoom } from "./input/panZoom.ts";
import { watchPointer } from "./input/pointer.ts";
import type { NetworkHandle, NetworkProps } from "./props.ts";
import { Renderer } from "./renderer.ts";
import { Tooltip } from "./Tooltip.tsx";
import "./network.css";

export interface Parts {
  readonly renderer: Renderer;
  readonly panZoom: PanZoom;
}

/** Takes the place of selecting and dragging. It sees each key first, and may stop it. */
export interface Tools {
  readonly keyHelp: string;
  watch(element: HTMLElement, parts: Parts, signal: AbortSignal): void;
}

interface Props extends NetworkProps {
  tools?: Tools;
}

function mount(element: HTMLElement, props: Props, signal: AbortSignal): Parts {
  const [links, marks, nodes, highlights] = element.querySelectorAll("canvas");
  const renderer = new Renderer({ links, marks, nodes, highlights }, props);
  const panZoom = new PanZoom(element, renderer);
  if (props.tools) props.tools.watch(element, { renderer, panZoom }, signal);
  else watchPointer(element, renderer, panZoom, signal);
  watchGestures(element, panZoom, signal);
  element.addEventListener("keydown", (event) => handleKey(event, renderer, panZoom), { signal });
  element.addEventListener("blur", () => renderer.setFocus(undefined), { signal });
  // A window moved to a projector changes density without changing size.
  const watchDensity = () => {
    renderer.redraw();
    const density = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    density.addEventListener("change", watchDensity, { signal, once: true });
  };
  watchDensity();
  signal.addEventListener("abort", () => renderer.dispose());
  return { renderer, panZoom };
}

/** Tells the renderer its size, and how far down the controls reach, so that they cover no node. */
function watchSize(element: HTMLElement, renderer: Renderer): () => void {
  const controls = element.parentElement?.querySelector<HTMLElement>(".network-controls");
  const observer = new ResizeObserver(() =>
    renderer.resize({
      width: element.clientWidth,
      height: element.clientHeight,
      magnified: Number(getComputedStyle(element).getPropertyValue("--magnified")) || 1,
      headroom: controls?.offsetHeight ? controls.offsetTop + controls.offsetHeight + 2 : 0,
    }),
  );
  for (const each of [element, controls]) if (each) observer.observe(each);
  return () => observer.disconnect();
}

function handleOf(parts: () => Parts | undefined): NetworkHandle {
  const picture = async (kind: "svg" | "png", caption: string) => {
    const pictures = await import("./picture/picture.ts");
    const diagram = parts()?.renderer.diagram;
    if (!diagram) throw new Error("The nodes are still being placed. Try again in a moment.");
    return pictures[kind](diagram.source, caption);
  };
  return {
    fit: () => parts()?.panZoom.fit(),
    goTo: (node) => parts()?.panZoom.goTo(node),
    redrawOverlay: () => parts()?.renderer.redraw(),
    svg: ({ caption }) => picture("svg", caption),
    png: ({ caption }) => picture("png", caption),
  };
}

function Progress({ renderer }: { renderer: Renderer }) {
  const text = {
    waiting: "Placing the nodes…",
    running: "Placing the nodes…",
    failed: "The network could not be drawn. Reload the page to try again.",
    settled: "",
  }[renderer.status.value];
  return text ? <p class="network-progress">{text}</p> : null;
}

/** A network with colour for module and shape for label. See `NetworkProps`. */
export function NetworkCanvas(props: Props) {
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
    if (mounted.current?.renderer.update(props)) mounted.current.panZoom.reset();
  });
  useLayoutEffect(
    () => (parts && view.current ? watchSize(view.current, parts.renderer) : undefined),
    [parts, props.bare],
  );
  useImperativeHandle(props.handle ?? null, () => handleOf(() => mounted.current), [props.handle]);
  const help =
    props.tools?.keyHelp ??
    [
      KEY_HELP,
      props.onSelect && "Enter selects that node, and Shift+Enter adds it to the selection.",
      props.onOpenModule && "M opens the node’s module.",
    ]
      .filter(Boolean)
      .join(" ");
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
        <canvas data-testid="network-marks" />
        <canvas data-testid="network" />
        <canvas />
      </div>
      <p class="network-keys" aria-hidden="true">
        {help}
      </p>
      {parts && !props.bare && <Controls {...parts} network={props} />}
      {parts && <Progress renderer={parts.renderer} />}
      <div aria-live="polite">{parts && <Tooltip renderer={parts.renderer} network={props} />}</div>
    </div>
  );
}
