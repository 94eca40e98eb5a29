import { signal } from "@preact/signals";
import { AnimatedPositions, sameNodes } from "./animatedPositions.ts";
import { fitCamera, type Zoom, zoomed } from "./camera.ts";
import { type Diagram, diagramOf, isLight } from "./draw/diagram.ts";
import { type Focus, paintHighlights } from "./draw/highlights.ts";
import { type Inputs, Layer, prepare, sameInputs } from "./draw/layer.ts";
import { paintLinks } from "./draw/links.ts";
import { paintNodes } from "./draw/nodes.ts";
import { canvasSurface, contextOf } from "./draw/surface.ts";
import { DARK, LIGHT } from "./draw/theme.ts";
import { type Layout, type LayoutChange, type LayoutState, layoutOf } from "./layout/layout.ts";
import { changedNodes } from "./matching.ts";
import { Motion, reducedMotion } from "./motion.ts";
import type { NetworkProps } from "./props.ts";

const CONTROLS_HEIGHT = 36;
const MARK_MS = 1100;
const FADE_STEPS = 12;
/** The time that painting may take in one frame. */
const SLICE_MS = 9;
/** Detail comes back once nothing has moved for this long. */
const REST_MS = 140;
/** Partitions that come closer together than this are a drag, and no single step. */
const DRAG_MS = 300;
/** A light network keeps its outlines in a drag if its picture takes no longer than this. */
const AFFORDABLE_MS = 20;

export interface Canvases {
  readonly links: HTMLCanvasElement;
  readonly nodes: HTMLCanvasElement;
  readonly highlights: HTMLCanvasElement;
}

/** Holds what one network view shows, and redraws it at most once a frame. */
export class Renderer {
  props: NetworkProps;
  layout: Layout;
  /** What the last frame showed. */
  diagram: Diagram | undefined;
  lasso: [number, number][] | undefined;
  readonly glide = new AnimatedPositions();
  readonly flight = new Motion();
  readonly focus = signal<Focus | undefined>(undefined);
  readonly status = signal<LayoutState>("waiting");
  readonly preferMap = signal(true);
  /** Called after each frame, for whatever follows the picture. */
  onFrame: (diagram: Diagram) => void = () => {};

  private zoom: Zoom = { x: 0, y: 0, k: 1 };
  private size = { width: 0, height: 0, magnified: 1 };
  private marks: { nodes: Uint32Array; since: number } | undefined;
  private movedAt = -Infinity;
  private changedAt = -Infinity;
  private hurried = false;
  /** Whether the last frame was too late to paint. Two in a row never are. */
  private skipped = false;
  /** How long the last whole picture of a light network took. */
  private paintingMs = 0;
  private frame = 0;
  private accentInputs: Inputs = [];
  private unsubscribe = () => {};
  private readonly canvases: Canvases;
  private readonly links: Layer;
  private readonly nodes: Layer;
  private readonly darkness = matchMedia("(prefers-color-scheme: dark)");

  constructor(canvases: Canvases, props: NetworkProps) {
    this.canvases = canvases;
    this.links = new Layer(canvases.links, paintLinks);
    this.nodes = new Layer(canvases.nodes, paintNodes);
    this.props = props;
    this.layout = props.layout ?? layoutOf(props.graph);
    this.watchLayout();
    this.darkness.addEventListener("change", this.redraw);
  }

  /** Takes new props. Returns true if they are a network on other nodes. */
  update(props: NetworkProps): boolean {
    const before = this.props;
    this.props = props;
    const fresh = !sameNodes(before.graph, props.graph);
    if (fresh) this.clear();
    if (before.graph !== props.graph) this.marks = undefined;
    else if (before.modules && props.modules && before.modules !== props.modules) {
      const now = performance.now();
      if (!this.diagram?.showsMap) {
        const nodes = changedNodes(before.modules, props.modules, props.flow);
        if (nodes.length > 0) this.marks = { nodes, since: now };
      }
      const costly = !isLight(props.graph) || this.paintingMs > AFFORDABLE_MS;
      this.hurried = costly && now - this.changedAt < DRAG_MS;
      this.changedAt = now;
      this.layout.rest();
    }
    if (before.modules !== props.modules && this.focus.peek()?.place) this.setFocus(undefined);
    const layout = props.layout ?? layoutOf(props.graph);
    if (layout !== this.layout) {
      this.layout = layout;
      this.watchLayout();
    }
    layout.start(props.modules);
    this.redraw();
    return fresh;
  }

  resize(width: number, height: number, magnified: number): void {
    this.size = { width, height, magnified };
    this.redraw();
  }

  setZoom(zoom: Zoom): void {
    this.zoom = zoom;
    this.movedAt = performance.now();
    this.redraw();
  }

  setFocus(focus: Focus | undefined): void {
    const before = this.focus.peek();
    if (before?.node === focus?.node && before?.place === focus?.place) return;
    this.focus.value = focus;
    if (before?.node !== focus?.node) this.props.onHover?.(focus?.node);
    this.redraw();
  }

  readonly redraw = (): void => {
    this.canvases.nodes.dataset.state = "drawing";
    this.frame ||= requestAnimationFrame((began) => this.draw(began));
  };

  dispose(): void {
    this.clear();
    this.unsubscribe();
    this.darkness.removeEventListener("change", this.redraw);
    cancelAnimationFrame(this.frame);
  }

  private clear(): void {
    for (const part of [this.glide, this.links, this.nodes]) part.clear();
    this.canvases.highlights.width = 0;
    this.setFocus(undefined);
    this.diagram = undefined;
  }

  private watchLayout(): void {
    const follow = (change: LayoutChange) => {
      const { positions, state } = this.layout;
      this.status.value = state;
      if (positions && change === "arranged") this.glide.to(positions);
      if (positions && change === "dragged") {
        this.glide.jump(positions);
        this.movedAt = performance.now();
      }
      this.redraw();
    };
    this.unsubscribe();
    this.unsubscribe = this.layout.subscribe(follow);
    follow("arranged");
  }

  private draw(frameBegan: number): void {
    const now = performance.now();
    if (this.glide.motion.active) this.movedAt = now;
    this.glide.motion.step(now);
    this.flight.step(now);
    this.frame = 0;
    const { width, height } = this.size;
    const { shown } = this.glide;
    const { dataset } = this.canvases.nodes;
    if (!shown || width < 1 || height < 1) return;
    const { graph } = this.props;
    const headroom = this.props.bare ? 0 : CONTROLS_HEIGHT;
    const moving = now - this.movedAt < REST_MS;
    this.hurried &&= now - this.changedAt < DRAG_MS;
    const diagram = diagramOf(this.props, {
      ...shown,
      ...this.size,
      camera: zoomed(fitCamera(graph, shown.bounds, { width, height, headroom }), this.zoom),
      theme: this.darkness.matches ? DARK : LIGHT,
      draft: moving && !isLight(graph),
      hurried: this.hurried,
      preferMap: this.preferMap.peek(),
    });
    this.diagram = diagram;
    // A frame that has already handled a new partition leaves the heavy painting to the next.
    this.skipped = !this.skipped && now - frameBegan > SLICE_MS;
    const deadline = Math.max(frameBegan + SLICE_MS, now + SLICE_MS / 2);
    const under = this.paintLayers(diagram, deadline);
    this.paintAbove(diagram, now, under);
    this.onFrame(diagram);
    dataset.shows = diagram.showsMap ? "modules" : "nodes";
    const unfinished = this.hurried || this.links.busy || this.nodes.busy;
    if (moving || unfinished || this.flight.active || this.marks) this.redraw();
    else if (this.layout.state === "settled") dataset.state = "settled";
  }

  /** Returns all that the network's picture depends on. */
  private paintLayers(diagram: Diagram, deadline: number): Inputs {
    const { graph, flow, positions, camera, width, height, theme, draft, showsMap } = diagram;
    const light = isLight(graph);
    const view = [
      ...Object.values(camera),
      width,
      height,
      diagram.magnified,
      devicePixelRatio,
      theme,
    ];
    const common = [...view, graph, flow, positions, draft, showsMap];
    const partition = [diagram.modules, diagram.colours, diagram.litModule];
    this.nodes.request(diagram, [...common, ...partition, diagram.shapes, diagram.hurried]);
    const timed = light && this.nodes.busy && !diagram.hurried;
    const began = performance.now();
    // While only the camera moves, the finished links ride along: better than any draft of them.
    if (draft && this.links.shows(positions)) this.links.pause();
    else this.links.request(diagram, [...common, diagram.directed, ...(light ? partition : [])]);
    for (const layer of [this.nodes, this.links]) {
      const inTime = layer === this.nodes || performance.now() < deadline;
      if (light) layer.paintNow();
      else if (inTime && !this.skipped) layer.paintUntil(deadline);
      layer.follow(diagram);
    }
    if (timed) this.paintingMs = performance.now() - began;
    this.canvases.links.style.opacity = showsMap ? "0" : diagram.litModule && !light ? "0.35" : "";
    return [...common, ...partition, diagram.shapes, diagram.directed];
  }

  private paintAbove(diagram: Diagram, now: number, under: Inputs): void {
    const { selection, overlay } = this.props;
    if (this.marks && now - this.marks.since >= MARK_MS) this.marks = undefined;
    const age = this.marks && !reducedMotion() ? (now - this.marks.since) / MARK_MS : 0;
    const marks = this.marks && {
      nodes: this.marks.nodes,
      faded: Math.floor(FADE_STEPS * age * age) / FADE_STEPS,
    };
    const highlights = { focus: this.focus.peek(), marks, selection, lasso: this.lasso };
    // Even clearing a full-screen canvas costs a software renderer milliseconds.
    const own = [
      highlights.focus,
      marks?.nodes,
      marks?.faded,
      selection,
      this.lasso?.length,
      overlay,
    ];
    const inputs = own.some(Boolean) ? [...own, ...under] : [];
    if (!overlay && sameInputs(inputs, this.accentInputs)) return;
    this.accentInputs = inputs;
    const context = contextOf(this.canvases.highlights);
    prepare(context, diagram);
    context.save();
    paintHighlights(canvasSurface(context), diagram, highlights);
    context.restore();
    context.save();
    overlay?.(context, { ...diagram, dark: diagram.theme.dark });
    context.restore();
  }
}
