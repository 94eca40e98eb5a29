import { useResult } from "../../../controls/use-result.ts";
import { packed } from "../../../engine/envelope.ts";
import { withReader } from "../../../engine/reader-jobs.ts";
import type { Summands } from "../../../engine/reader-records.ts";
import type { Partition } from "../../../engine/records.ts";
import type { Scene } from "../../../state/scene/scene-types.ts";

export type Term = keyof Summands;

/**
 * The partition's terms as sums, or why there are none. Undefined while they are being found.
 * The codebooks of the `detailed` modules come with their words.
 */
export function useSummands(
  { explorer }: Scene,
  partition: Partition | undefined,
  detailed: readonly number[],
): Summands | string | undefined {
  const { latest, fault } = useResult([partition, detailed.join()], async (signal) => {
    const modules = Uint32Array.from(detailed);
    const summands =
      partition &&
      (await withReader(
        (reader) => reader.summands(explorer.problem, packed(partition), modules),
        signal,
      ));
    return { of: partition, summands };
  });
  if (fault) return `The sum could not be calculated: ${fault}`;
  return latest?.of === partition ? latest?.summands : undefined;
}
