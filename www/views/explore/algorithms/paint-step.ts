// What a step adds above the network: the groups, whose turn it is, and what is tried.
import { canvasSurface, circle, segment } from "../../../network/draw/surface.ts";
import { DARK, LIGHT } from "../../../network/draw/theme.ts";
import type { Graph, OverlayView, TextBox } from "../../../network/types.ts";
import { freeBox } from "./free-box.ts";
import type { Step } from "./recording.ts";

/** More numbers than these would hide the network. The table has the rest. */
const MOST_NUMBERS = 4;

type Ends = readonly [from: number, to: number];

/** Just enough of the links inside each group to hold it together. */
function tiesOf({ sources, targets, names }: Graph, groups: ArrayLike<number>): Ends[] {
  let tiedTo = names.map((_, node) => node);
  const ties: Ends[] = [];
  for (const [link, source] of sources.entries()) {
    const target = targets[link];
    const [a, b] = [tiedTo[source], tiedTo[target]];
    if (groups[source] !== groups[target] || a === b) continue;
    tiedTo = tiedTo.map((each) => (each === a ? b : each));
    ties.push([source, target]);
  }
  return ties;
}

/** With `removes`, the chosen link is dashed, since it is gone. */
export function stepPainter(graph: Graph, { groups, nodes = [], options }: Step, removes: boolean) {
  const ties = groups ? tiesOf(graph, groups) : [];
  return (context: CanvasRenderingContext2D, view: OverlayView): void => {
    const [surface, theme] = [canvasSurface(context), view.dark ? DARK : LIGHT];
    const size = Math.max(12, Math.min(24, context.canvas.clientHeight / 32));
    const along = ([a, b]: Ends, share: number): [number, number] => [
      view.x(a) + share * (view.x(b) - view.x(a)),
      view.y(a) + share * (view.y(b) - view.y(a)),
    ];
    const line = (ends: Ends) => {
      const [a, b] = ends;
      const length = Math.hypot(view.x(b) - view.x(a), view.y(b) - view.y(a));
      const clear = (node: number) => Math.min(0.5, view.radius(node) / length);
      return segment(...along(ends, clear(a)), ...along(ends, 1 - clear(b)));
    };
    for (const tie of ties) {
      surface.path(line(tie), { stroke: theme.text, width: size / 4, alpha: 0.7 });
    }
    for (const node of nodes) {
      const ring = circle(view.x(node), view.y(node), 1.3 * view.radius(node) + 3);
      surface.path(ring, { stroke: theme.accent, width: size / 5 });
    }
    for (const { link, chosen } of options) {
      context.setLineDash(chosen && !removes ? [] : [size / 2, size / 3]);
      if (link) surface.path(line(link), { stroke: theme.accent, width: size / (chosen ? 3 : 8) });
    }
    context.setLineDash([]);
    const taken = view.nameBoxes();
    const rings = nodes.map((node): TextBox => {
      const reach = 1.3 * view.radius(node) + 3;
      return [view.x(node) - reach, view.y(node) - reach, 2 * reach, 2 * reach];
    });
    // The chosen move gets the best place.
    const numbered = options
      .slice(0, MOST_NUMBERS)
      .sort((a, b) => Number(!a.chosen) - Number(!b.chosen));
    for (const { link, value, chosen } of numbered) {
      if (!link) continue;
      const width = surface.measure(value, size);
      const place = (share: number) =>
        freeBox(along(link, share), width, size, [...taken, ...rings]);
      // A short link has no room at its middle.
      const box = place(0.55) ?? place(1) ?? place(1.4);
      if (!box) continue;
      taken.push(box);
      const colour = chosen ? theme.accent : theme.text;
      surface.text(value, box[0], box[1] + size / 2, { size, colour, halo: theme.background });
    }
  };
}
