// The page never changes a record, since signals and workers tell records apart by identity.

export type Frozen<T> = T extends ArrayBufferView
  ? T
  : { readonly [Key in keyof T]: Frozen<T[Key]> };

/** For the bindings, which only read their arguments but whose types do not say so. */
export function unfrozen<T>(record: Frozen<NoInfer<T>>): T {
  return record as T;
}
