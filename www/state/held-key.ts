import { signal } from "@preact/signals";

/** Longer than the gap between a held key's repeats. Its release is missed if the focus leaves. */
const RELEASED_MS = 300;

/** True while a key repeats. */
export const keyHeld = signal(false);

export function watchHeldKeys(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const note = ({ repeat }: { repeat: boolean }) => {
    clearTimeout(timer);
    keyHeld.value = repeat;
    if (repeat) timer = setTimeout(note, RELEASED_MS, { repeat: false });
  };
  for (const type of ["keydown", "keyup"] as const) addEventListener(type, note, true);
}
