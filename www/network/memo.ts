/** The values that a result depends on, compared by identity. */
export type Inputs = readonly unknown[];

export const sameInputs = (a: Inputs, b: Inputs): boolean =>
  a.length === b.length && a.every((input, index) => input === b[index]);

/** Remembers the last result for each first argument, for as long as that argument lives. */
export function memoLast<A extends [object, ...unknown[]], R>(compute: (...inputs: A) => R) {
  const known = new WeakMap<object, { inputs: A; result: R }>();
  return (...inputs: A): R => {
    let found = known.get(inputs[0]);
    if (!found || !sameInputs(found.inputs, inputs)) {
      found = { inputs, result: compute(...inputs) };
      known.set(inputs[0], found);
    }
    return found.result;
  };
}

/** The fields that differ, by identity. A worker that is sent only these keeps what it remembers. */
export function changesFrom<T extends object>(before: Partial<T>, now: T) {
  const changes: { -readonly [Key in keyof T]?: T[Key] } = {};
  for (const key of Object.keys({ ...before, ...now }) as (keyof T)[]) {
    if (now[key] !== before[key]) changes[key] = now[key];
  }
  return changes;
}
