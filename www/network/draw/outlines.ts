// An outline around each module, which tells modules apart without colour.
import { isWithin } from "../hierarchy.ts";
import { moduleColour } from "../palette.ts";
import type { Pen } from "../shapes.ts";
import { type Diagram, discOnScreen, touchesView } from "./diagram.ts";
import { circle, type Painting, type Surface } from "./surface.ts";
import { rimOf } from "./theme.ts";

/** A soft ground under a module. It is grey and firmer where colour shows something else. */
export function paintGround(
  surface: Surface,
  diagram: Diagram,
  module: number,
  trace: (pen: Pen) => void,
): void {
  const { theme, litModule, parents, colourBy = "module" } = diagram;
  const lit =
    litModule && (isWithin(parents, module, litModule) || isWithin(parents, litModule, module));
  const emphasis = !litModule ? 1 : lit ? 1.6 : 0.25;
  const plain = colourBy !== "module";
  const fill = plain ? theme.link : moduleColour(diagram.colours, module);
  const strength = plain ? 0.06 : (diagram.discs ? 0.17 : 0.12) + (theme.dark ? 0.04 : 0);
  const holds = parents?.length && !parents[module] ? 1.6 : 1;
  surface.path(trace, { fill, alpha: emphasis * strength * (parents?.length ? 0.7 : 1) });
  surface.path(trace, {
    stroke: plain ? theme.text : rimOf(theme, fill),
    width: holds * (plain ? Math.min(1.25, 0.4 + diagram.room / 20) : 1),
    alpha: emphasis * (plain ? 0.6 : 0.45),
  });
}

/** Around gathered nodes. In a hierarchy the discs nest. */
export function* paintDiscOutlines(surface: Surface, diagram: Diagram): Painting {
  const { discs } = diagram;
  if (!discs) return;
  // One that would barely show around its nodes is only clutter.
  const least = Math.max(0.7 * diagram.room, 5);
  for (let module = discs.length / 3 - 1; module > 0; module--) {
    const disc = discOnScreen(diagram, discs, module);
    if (disc[2] < least || !touchesView(diagram, disc)) continue;
    paintGround(surface, diagram, module, circle(...disc));
    if (module % 50 === 0) yield;
  }
}
