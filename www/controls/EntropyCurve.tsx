import { useMemo } from "preact/hooks";
import type { Segment } from "../engine/envelope.ts";
import type { EtaScale } from "./eta-scale.ts";

interface Props {
  segments: readonly Segment[];
  scale: EtaScale;
  eta: number;
  /** The label mixing at `eta`. */
  bits: number;
}

/** Label mixing along η, as exact steps above the slider's track. */
export function EntropyCurve({ segments, scale, eta, bits }: Props) {
  const most = segments[0].partition.codelength.metadata || 1;
  const x = (at: number) => 100 * scale.share(at);
  const y = (metadata: number) => 100 * (1 - metadata / most);
  // A drag moves only the dot and its stem.
  const curve = useMemo(() => {
    const steps = segments
      .map(({ etaTo, partition }) => `V${y(partition.codelength.metadata)}H${x(etaTo)}`)
      .join("");
    return (
      <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
        <path class="area" d={`M0 100${steps}V100Z`} />
        <path class="line" d={`M0 ${y(segments[0].partition.codelength.metadata)}${steps}`} />
      </svg>
    );
  }, [segments, scale.top]);
  const place = { left: `${x(eta)}%`, top: `${y(bits)}%` };
  return (
    <div class="entropy-curve" aria-hidden="true">
      {curve}
      <span class="stem" style={place} />
      <span class="dot" style={place} />
    </div>
  );
}
