import { useEffect, useState } from "preact/hooks";
import { reasonOf } from "../../../state/notices.ts";

/** What `work` gives for this key, or why it failed. Until then it has neither. */
export function useResult<T>(key: unknown, work: () => Promise<T>): { value?: T; fault?: string } {
  const [found, setFound] = useState<{ key: unknown; value?: T; fault?: string }>();
  useEffect(() => {
    let wanted = true;
    work().then(
      (value) => wanted && setFound({ key, value }),
      (error) => wanted && setFound({ key, fault: reasonOf(error) }),
    );
    return () => {
      wanted = false;
    };
  }, [key]);
  return found && found.key === key ? found : {};
}
