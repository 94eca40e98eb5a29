import { useEffect, useState } from "preact/hooks";
import { packed } from "../../../engine/envelope.ts";
import { withReader } from "../../../engine/reader-jobs.ts";
import type { Summands } from "../../../engine/reader-records.ts";
import type { Partition } from "../../../engine/records.ts";
import { reasonOf } from "../../../state/notices.ts";
import type { Scene } from "../../../state/scene.ts";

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
  const [found, setFound] = useState<{ of: Partition; result: Summands | string }>();
  useEffect(() => {
    if (!partition) return;
    const life = new AbortController();
    void withReader(
      (reader) => reader.summands(explorer.problem, packed(partition), Uint32Array.from(detailed)),
      life.signal,
    )
      .catch((error) => `The sum was not found: ${reasonOf(error)}`)
      .then((result) => life.signal.aborted || setFound({ of: partition, result }));
    return () => life.abort();
  }, [partition, detailed.join()]);
  return found?.of === partition ? found?.result : undefined;
}
