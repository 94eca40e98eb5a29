import { useEffect, useState } from "preact/hooks";
import { reasonOf } from "../state/notices.ts";

interface Result<T> {
  value?: T;
  fault?: string;
}

/** What `work` gives for these keys, or why it failed. Until then it has neither. */
export function useResult<T>(keys: unknown[], work: () => Promise<T>): Result<T> {
  const [found, setFound] = useState<Result<T> & { keys: unknown[] }>();
  useEffect(() => {
    let wanted = true;
    work().then(
      (value) => wanted && setFound({ keys, value }),
      (error) => wanted && setFound({ keys, fault: reasonOf(error) }),
    );
    return () => {
      wanted = false;
    };
  }, keys);
  return found?.keys.every((key, index) => key === keys[index]) ? found : {};
}
