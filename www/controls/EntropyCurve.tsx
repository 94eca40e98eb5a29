import type { Segment } from "../engine/envelope.ts";
import type { EtaScale } from "./eta-scale.ts";

interface Props {
  segments: readonly Segment[];
  scale: EtaScale;
  eta: number;
  /** The metadata entropy at `eta`. */
  bits: number;
}

/** Metadata entropy along η, as exact steps above the slider's track. */
export function EntropyCurve({ segments, scale, eta, bits }: Props) {
  const most = segments[0].partition.codelength.metadata || 1;
  const x = (at: number) => 100 * scale.share(at);
  const y = (metadata: number) => 100 * (1 - metadata / most);
  const steps = segments
    .map(({ etaTo, partition }) => `V${y(partition.codelength.metadata)}H${x(etaTo)}`)
    .join("");
  return (
    <div class="entropy-curve" aria-hidden="true">
      <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
        <path class="area" d={`M0 100${steps}V100Z`} />
        <path class="line" d={`M0 ${y(segments[0].partition.codelength.metadata)}${steps}`} />
        <path class="stem" d={`M${x(eta)} ${y(bits)}V100`} />
      </svg>
      <span class="dot" style={{ left: `${x(eta)}%`, top: `${y(bits)}%` }} />
    </div>
  );
}
