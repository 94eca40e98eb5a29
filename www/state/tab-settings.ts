// A tab's own settings, which live in the address.
import { computed, type ReadonlySignal } from "@preact/signals";
import { complaint, parseNumber, type Rule } from "./choices.ts";
import { extras, setExtra } from "./history.ts";
import { notify } from "./notices.ts";

export interface Setting<T> {
  readonly now: ReadonlySignal<T>;
  set(value: T): void;
}

export function numberText(value: number): string {
  return value === Infinity ? "inf" : String(value);
}

/** A number under the rule's name. One that the rule refuses leaves a note, and the default. */
export function numberSetting(rule: Rule, byDefault: number): Setting<number> & { rule: Rule } {
  const text = computed(() => extras.value[rule.option]);
  const now = computed(() => {
    if (text.value === undefined) return byDefault;
    if (rule.accepts(parseNumber(text.value))) return parseNumber(text.value);
    const note = `Part of the address was ignored: ${complaint(rule, text.value)}`;
    queueMicrotask(() => notify({ kind: "note", text: note }));
    return byDefault;
  });
  const set = (value: number) =>
    setExtra(rule.option, value === byDefault ? undefined : numberText(value));
  return { now, set, rule };
}

/** Texts between commas, or undefined until the user has chosen. */
export function listSetting(name: string): Setting<readonly string[] | undefined> {
  const text = computed(() => extras.value[name]);
  const escaped = (item: string) => item.replaceAll("%", "%25").replaceAll(",", "%2C");
  const plain = (item: string) => item.replaceAll("%2C", ",").replaceAll("%25", "%");
  return {
    now: computed(() => text.value?.split(",").filter(Boolean).map(plain)),
    set: (items) => setExtra(name, items?.map(escaped).join(",")),
  };
}
