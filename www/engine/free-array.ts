/** Frees an array now where the browser can, since a worker that runs wasm seldom collects garbage. */
export function freeArray(array: unknown): void {
  if (!ArrayBuffer.isView(array) || array.buffer.byteLength === 0) return;
  Reflect.get(array.buffer, "transfer")?.call(array.buffer, 0);
}
