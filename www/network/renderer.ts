import { signal } from "@preact/signals";
import { AnimatedPositions, sameNodes } from "./animatedPositions.ts";
import { fitCamera, type Zoom, zoomed } from "./camera.ts";
import { dark } from "./darkness.ts";
import { contentOf } from "./draw/content.ts";
import { type Diagram, diagramOf, FEW_NODES } from "./draw/diagram.ts";
import { type Drop, type Focus, paintHighlights } from "./draw/highlights.ts";
import { Layers } from "./draw/layers.ts";
import { nameBoxes } from "./draw/names.ts";
import { canvasSurface, contextOf, prepare } from "./draw/surface.ts";
import { DARK, LIGHT } from "./draw/theme.ts";
import type { Arrangement } from "./layout/arrangement.ts";
import type { Gathering } from "./layout/gather.ts";
import { Gatherer } from "./layout/gatherer.ts";
import { type Layout, type LayoutChange, type LayoutState, layoutOf } from "./layout/layout.ts";
import { isLight } from "./layout/size.ts";
import { type Inputs, sameInputs } from "./memo.ts";
import { Motion } from "./motion.ts";
import type { NetworkProps } from "./props.ts";

/** Detail comes back once nothing has moved for this long. */
const REST_MS = 140;
/** Partitions that come closer together than this are a drag, and no single step. */
const DRAG_MS = 300;
/** A light network keeps its outlines in a drag if its picture takes no longer than this. */
const AFFORDABLE_MS = 20;
/** More nodes than this would hold up a frame, and gather in a worker. */
const GATHERED_AT_ONCE = 1000;

export interface Canvases {
  readonly links: HTMLCanvasElement;
  readonly marks: HTMLCanvasElement;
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
  drop: Drop | undefined;
  /** Set with `setZoom`. */
  zoom: Zoom = { x: 0, y: 0, k: 1 };
  readonly glide = new AnimatedPositions();
  readonly flight = new Motion();
  readonly focus = signal<Focus | undefined>(undefined);
  readonly status = signal<LayoutState>("waiting");
  /** Called after each frame, for whatever follows the picture. */
  onFrame: (diagram: Diagram) => void = () => {};

  private size = { width: 0, height: 0, magnified: 1, headroom: 0 };
  private movedAt = -Infinity;
  private changedAt = -Infinity;
  private hurried = false;
  private dragged = false;
  private frame = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private accentInputs: Inputs = [];
  private unsubscribe = () => {};
  private readonly canvases: Canvases;
  private readonly layers: Layers;
  private readonly gatherer: Gatherer<NetworkProps & Gathering>;
  private readonly stopWatchingDark: () => void;

  constructor(canvases: Canvases, props: NetworkProps) {
    this.canvases = canvases;
    const onFailure = () => {
      this.status.value = "failed";
    };
    this.layers = new Layers(canvases, { onProgress: this.redraw, onFailure });
    this.gatherer = new Gatherer(this.redraw, onFailure);
    this.props = props;
    this.layout = props.layout ?? layoutOf(props.graph);
    this.watchLayout();
    this.stopWatchingDark = dark.subscribe(this.redraw);
  }

  /** Takes new props. Returns true if they are a network on other nodes. */
  update(props: NetworkProps): boolean {
    const before = this.props;
    this.props = props;
    const edited = props.layout?.frame && props.layout.frame === before.layout?.frame;
    const fresh = !edited && !sameNodes(before.graph, props.graph);
    if (fresh) this.clear();
    if (edited && props.layout !== before.layout) {
      this.glide.clear();
      if (props.graph.names.length < before.graph.names.length) this.setFocus(undefined);
    }
    const stepped = before.graph === props.graph && before.modules !== props.modules;
    if (stepped && before.modules && props.modules) {
      const now = performance.now();
      const costly = !isLight(props.graph) || this.layers.paintingMs > AFFORDABLE_MS;
      this.hurried = costly && now - this.changedAt < DRAG_MS;
      this.changedAt = now;
      this.layout.rest();
    }
    if (before.modules !== props.modules && this.focus.peek()?.place) this.setFocus(undefined);
    if (!fresh && before.selection !== props.selection) this.followSelection();
    const layout = props.layout ?? layoutOf(props.graph);
    if (layout !== this.layout) {
      this.layout = layout;
      this.watchLayout();
    }
    layout.start();
    this.redraw();
    return fresh;
  }

  resize(size: Pick<Diagram, "width" | "height" | "magnified" | "headroom">): void {
    this.size = size;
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

  /** Frames the nodes anew, since dragged ones may have left the frame. */
  reframe(): void {
    if (this.layout.positions) this.layout.frame?.fit(this.layout.positions);
    if (this.glide.shown?.bounds !== this.glide.target?.bounds) this.glide.target = undefined;
  }

  readonly redraw = (): void => {
    this.tell("state", "drawing");
    this.frame ||= requestAnimationFrame(() => this.draw());
  };

  dispose(): void {
    this.clear();
    this.unsubscribe();
    this.stopWatchingDark();
    cancelAnimationFrame(this.frame);
    clearTimeout(this.timer);
    // No frame may follow, whatever answer is still on its way.
    this.frame = -1;
  }

  /** Setting an attribute restyles the page, even to the value that it has. */
  private tell(name: "state" | "shows" | "layout" | "zoom", value: string): void {
    const { dataset } = this.canvases.nodes;
    if (dataset[name] !== value) dataset[name] = value;
  }

  /** One node that is selected in a table gets the tooltip, which also shows it on a map. */
  private followSelection(): void {
    if (this.canvases.nodes.parentElement?.contains(document.activeElement)) return;
    const { selection, graph } = this.props;
    // Among few nodes it is found at a glance, and the tooltip would cover its links.
    const node = selection?.length === 1 ? selection[0] : undefined;
    const shows = graph.names.length > FEW_NODES || node === this.focus.peek()?.node;
    this.setFocus(node !== undefined && shows ? { node } : undefined);
  }

  private clear(): void {
    this.glide.clear();
    this.layers.clear();
    this.gatherer.stop();
    this.canvases.highlights.width = 0;
    this.setFocus(undefined);
    this.diagram = undefined;
  }

  private watchLayout(): void {
    const follow = (change: LayoutChange) => {
      this.status.value = this.layout.state;
      this.dragged = change === "dragged";
      this.redraw();
    };
    this.unsubscribe();
    this.unsubscribe = this.layout.subscribe(follow);
    follow("arranged");
  }

  /** Where the nodes belong, and the props to draw there: in a big network, not always the newest. */
  private wanted(): { subject: NetworkProps; arrangement?: Arrangement } | undefined {
    const { props, layout } = this;
    const { modules, graph } = props;
    const still = layout.arrangement();
    if (props.arrangeBy !== "modules") {
      this.gatherer.stop();
      return { subject: props, arrangement: still };
    }
    if (!modules || !still) return undefined;
    const subject = { ...props, modules };
    if (graph.names.length > GATHERED_AT_ONCE) return this.gatherer.latest(subject, still);
    return { subject, arrangement: layout.arrangement(subject) };
  }

  /** Sends the nodes on their way. Returns what to draw, or nothing while the picture must wait. */
  private arrange(now: number): NetworkProps | undefined {
    const { glide } = this;
    const { subject, arrangement } = this.wanted() ?? {};
    // Discs belong to the modules that they were made for.
    if (!subject || !arrangement) return glide.shown?.discs ? undefined : subject;
    if (arrangement !== glide.target && this.dragged) glide.jump(arrangement);
    else if (arrangement !== glide.target) glide.to(arrangement, subject.modules, subject.parents);
    if (this.dragged || glide.motion.active) this.movedAt = now;
    this.dragged = false;
    return subject;
  }

  private draw(): void {
    const now = performance.now();
    this.flight.step(now);
    this.frame = 0;
    const { width, height } = this.size;
    const subject = width >= 1 && height >= 1 && this.arrange(now);
    if (!subject) return;
    this.glide.motion.step(now);
    const { shown, target, motion } = this.glide;
    if (!shown) return;
    const moving = now - this.movedAt < REST_MS && !isLight(this.props.graph);
    this.hurried &&= now - this.changedAt < DRAG_MS;
    const diagram = diagramOf({
      ...contentOf(subject),
      ...shown,
      ...this.size,
      destination: (target ?? shown).positions,
      camera: zoomed(fitCamera(shown, this.size), this.zoom),
      zoom: this.zoom.k,
      theme: dark.peek() ? DARK : LIGHT,
      draft: moving,
      hurried: this.hurried,
      preferMap: !this.props.drawsEveryNode,
    });
    this.diagram = diagram;
    this.glide.nodesHidden = diagram.showsMap && !this.props.selection?.length;
    this.paintAbove(diagram, this.layers.paint(diagram));
    this.onFrame(diagram);
    this.tell("shows", diagram.showsMap ? "modules" : "nodes");
    this.tell("zoom", diagram.zoom.toFixed(2));
    this.tell("layout", diagram.discs ? "modules" : "links");
    const busy = this.layers.busy || this.gatherer.busy;
    if (motion.active || this.flight.active) this.redraw();
    else if (moving || this.hurried) this.redrawAtRest();
    else if (!busy && this.layout.state === "settled") this.tell("state", "settled");
  }

  private redrawAtRest(): void {
    const untilRest = () =>
      Math.max(this.movedAt + REST_MS, this.hurried ? this.changedAt + DRAG_MS : 0) -
      performance.now();
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      if (untilRest() > 0) this.redrawAtRest();
      else this.redraw();
    }, untilRest());
  }

  private paintAbove(diagram: Diagram, under: Inputs): void {
    const { overlay } = this.props;
    const selection = this.props.selection?.length ? this.props.selection : undefined;
    const highlights = { focus: this.focus.peek(), selection, lasso: this.lasso, drop: this.drop };
    // Even clearing a full-screen canvas costs a software renderer milliseconds.
    const own = [highlights.focus, selection, this.lasso?.length, this.drop, overlay];
    const inputs = own.some(Boolean) ? [...own, ...under] : [];
    if (!overlay && sameInputs(inputs, this.accentInputs)) return;
    this.accentInputs = inputs;
    const context = contextOf(this.canvases.highlights);
    prepare(context, diagram);
    context.save();
    paintHighlights(canvasSurface(context), diagram, highlights);
    context.restore();
    context.save();
    overlay?.(context, {
      ...diagram,
      dark: diagram.theme.dark,
      nameBoxes: () => nameBoxes(diagram, canvasSurface(context).measure),
    });
    context.restore();
  }
}
