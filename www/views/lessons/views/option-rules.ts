/** What a view's parameter allows: in words for the error, and as a check. */
export type OptionRule = readonly [allowed: string, accepts: (text: string) => boolean];
export type OptionRules = Readonly<Record<string, OptionRule>>;

export const listOf = (known: readonly string[]) => (text: string) =>
  text.split(",").every((each) => known.includes(each));
export const anything = (text: string) => text !== "";
