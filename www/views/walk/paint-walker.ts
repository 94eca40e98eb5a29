// Draws the walker and its last few steps.
import type { CodedStep } from "../../engine/walk-records.ts";
import type { OverlayView } from "../../network/types.ts";
import type { Moment } from "./player.ts";

const TRAIL_STEPS = 5;
/** How far a jump's arc bows out, as a share of its length. */
const BOW = 0.3;

interface Leg {
  readonly from: number;
  readonly to: number;
  readonly jump: boolean;
}

/** An unrecorded jump is a leg of its own before its step. */
function legsOf({ step }: CodedStep, before: number): Leg[] {
  return step.from === before ? [step] : [{ from: before, to: step.from, jump: true }, step];
}

function pointOn(view: OverlayView, { from, to, jump }: Leg, share: number): [number, number] {
  const [dx, dy] = [view.x(to) - view.x(from), view.y(to) - view.y(from)];
  const bow = jump ? 2 * BOW * share * (1 - share) : 0;
  return [view.x(from) + share * dx + bow * dy, view.y(from) + share * dy - bow * dx];
}

/** `share` is how much of the last step the walker has made. */
export function paintWalker(
  context: CanvasRenderingContext2D,
  view: OverlayView,
  { recent, walk }: Moment,
  share: number,
): void {
  const steps = recent
    .map((each, index) => legsOf(each, recent[index - 1]?.step.to ?? walk.start))
    .slice(-TRAIL_STEPS);
  const node = recent.at(-1)?.step.to ?? walk.start;
  const width = Math.max(2.5, view.radius(node) / 4);
  let at: [number, number] = [view.x(node), view.y(node)];
  context.strokeStyle = view.dark ? "#fff" : "#111";
  context.lineWidth = width;
  for (const [index, legs] of steps.entries()) {
    const age = steps.length - 1 - index;
    context.globalAlpha = 0.8 * 0.6 ** age;
    for (const [place, leg] of legs.entries()) {
      const made = age > 0 ? 1 : Math.min(1, share * legs.length - place);
      if (made < 0) break;
      context.setLineDash(leg.jump ? [2 * width, 2 * width] : []);
      context.beginPath();
      for (let part = 0; part <= 20; part++) {
        at = pointOn(view, leg, (made * part) / 20);
        context.lineTo(...at);
      }
      context.stroke();
    }
  }
  context.globalAlpha = 1;
  context.setLineDash([]);
  context.beginPath();
  context.arc(...at, 1.25 * view.radius(node) + width / 2, 0, 2 * Math.PI);
  context.stroke();
}
