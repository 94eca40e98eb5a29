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
