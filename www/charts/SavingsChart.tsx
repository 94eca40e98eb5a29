import { bin, max } from "d3-array";
import { counted } from "../controls/wording.ts";
import type { RewiringTest } from "../engine/analyses.ts";
import { attributeColour, INK } from "./line-styles.tsx";
import { Plot } from "./Plot.tsx";

/** How many rewired networks save how much, and where the real one stands. */
export function SavingsChart({ test }: { test: RewiringTest }) {
  const values = test.savings.map((share) => 100 * share);
  const all = [...values, 100 * test.saving];
  const pad = Math.max(0.2, 0.12 * (Math.max(...all) - Math.min(...all)));
  const domain = [Math.max(0, Math.min(...all) - pad), Math.max(...all) + pad] as const;
  const bins = bin()
    .domain([...domain])
    .thresholds(50)(values);
  const points = bins.map(({ x0 = 0, x1 = 0, length }) => ({
    x: x0,
    xTo: x1,
    y: length,
    lines: () => [`${+x0.toFixed(2)} to ${+x1.toFixed(2)}%`, counted(length, "rewired network")],
  }));
  const edges = points.flatMap(({ x, xTo, y }) =>
    [x, xTo].map((at) => ({ x: at, low: 0, high: y })),
  );
  return (
    <Plot
      label="How much the modules of rewired networks save, beside this network"
      height={190}
      x={{ title: "Share of the bits that modules save (%)", domain }}
      y={{ title: "Rewired networks", domain: [0, 1.25 * (max(points, ({ y }) => y) ?? 1)] }}
      curves={[{ lineStyle: { colour: INK, width: 1.2 }, points }]}
      bands={[{ colour: INK, points: edges }]}
      rules={[
        {
          x: 100 * test.saving,
          lineStyle: { colour: attributeColour(1), width: 3 },
          text: "this network",
        },
      ]}
    />
  );
}
