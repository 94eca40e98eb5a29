import type { Arrangement } from "../../network/layout/arrangement.ts";
import { type Bounds, spacingOf } from "../../network/layout/bounds.ts";
import type { FixedFrame } from "../../network/layout/layout.ts";
import { memoLast } from "../../network/memo.ts";
import { sheetAround } from "./sheet.ts";

/** Nodes keep their size until there are more than this. */
const ROOM_FOR = 30;
const MARGIN = 60;

const arranged = memoLast((positions: Float32Array, bounds: Bounds): Arrangement => {
  const spacing = spacingOf(bounds, Math.max(ROOM_FOR, positions.length / 2));
  return { positions, bounds, spacing, margin: MARGIN, stretch: 1 };
});

/** Frames the sheet and these nodes, and then holds still through every edit. */
export function sheetFrame(first: Float32Array): FixedFrame {
  let bounds = sheetAround(first);
  return {
    arrangement: (positions) => arranged(positions, bounds),
    fit(positions) {
      bounds = sheetAround(positions);
    },
  };
}
