import { computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import { isLarge } from "../../network/layout/size.ts";
import { dragging, scene } from "../../state/page.ts";

/**
 * A copy of what `read` gives that follows a drag at most once in `gapMs`, and all else at once.
 * Nobody reads text that changes in every frame, and each change costs a layout of the panel.
 */
export function paced<T>(gapMs: number, read: () => T): ReadonlySignal<T> {
  const source = computed(read);
  const copy = signal(source.peek());
  let copiedAt = -Infinity;
  let model = scene.peek()?.model;
  const update = () => {
    model = scene.peek()?.model;
    copiedAt = performance.now();
    copy.value = source.peek();
  };
  effect(() => {
    if (source.value === copy.peek()) return;
    // Other data can be opened while η plays, and then nothing of the old may stay.
    const now = scene.peek();
    if (!now || now.model !== model) return update();
    const wait = dragging.value ? copiedAt + gapMs - performance.now() : 0;
    // For a large network, the panel and the picture together would make one long task.
    if (wait <= 0 && !isLarge(now.graph)) return update();
    const timer = setTimeout(update, wait);
    return () => clearTimeout(timer);
  });
  return copy;
}
