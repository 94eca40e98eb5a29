const MOST_KEPT = 20;

/** Equal keys give the same promise, unless it failed. */
export function remembering<Given, Result>(
  work: (given: Given) => Promise<Result>,
  keyOf: (given: Given) => unknown = (given) => given,
) {
  const kept = new Map<string, Promise<Result>>();
  return (given: Given): Promise<Result> => {
    const key = JSON.stringify(keyOf(given));
    const result = kept.get(key) ?? work(given);
    kept.set(key, result);
    result.catch(() => kept.delete(key));
    for (const old of [...kept.keys()].slice(0, -MOST_KEPT)) kept.delete(old);
    return result;
  };
}
