import { useRef } from "preact/hooks";

/** A finger that has moved this many pixels sideways, and less up or down, is dragging. */
const DRAG_PX = 6;

/**
 * The handlers of a range input that a scroll cannot change. A browser moves the thumb as soon as
 * a finger lands on the track, so that value waits until the touch turns out to be a drag or a tap.
 */
export function useRange(onValue: (value: number) => void, onGrab: () => void) {
  const touch = useRef<{ x: number; y: number; before: string; waiting?: number }>(undefined);
  const accept = () => {
    const waiting = touch.current?.waiting;
    touch.current = undefined;
    if (waiting !== undefined) onValue(waiting);
  };
  const forget = () => {
    touch.current = undefined;
  };
  return {
    onPointerDown({ pointerType, clientX: x, clientY: y, target }: PointerEvent) {
      const before = (target as HTMLInputElement).value;
      touch.current = pointerType === "mouse" ? undefined : { x, y, before };
      onGrab();
    },
    onPointerMove({ clientX, clientY }: PointerEvent) {
      if (!touch.current) return;
      const sideways = Math.abs(clientX - touch.current.x);
      if (sideways > Math.max(DRAG_PX, Math.abs(clientY - touch.current.y))) accept();
    },
    onPointerUp: accept,
    // A scroll ends without pointerup, and its value is dropped once the finger lifts.
    onTouchEnd: forget,
    onTouchCancel: forget,
    onInput({ target }: Event) {
      const input = target as HTMLInputElement;
      if (!touch.current) return onValue(input.valueAsNumber);
      touch.current.waiting = input.valueAsNumber;
      input.value = touch.current.before;
    },
  };
}
