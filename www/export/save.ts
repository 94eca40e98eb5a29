/** A sandbox drops a download without a word, and the page cannot ask whether it is in one. */
export const FRAME_CAVEAT =
  "If no file arrives, the page around Etascope blocks downloads (its sandbox lacks allow-downloads). Then open Etascope in its own tab.";

/** Without it, Excel does not take a CSV file for UTF-8, and garbles its accents. */
const BYTE_ORDER_MARK = "\uFEFF";

/** Hands a file to the browser's downloads. */
export function save(content: Blob, name: string): void {
  const parts = name.endsWith(".csv") ? [BYTE_ORDER_MARK, content] : [content];
  const blob = new Blob(parts, { type: content.type });
  const link = document.createElement("a");
  Object.assign(link, { href: URL.createObjectURL(blob), download: name });
  link.click();
  // No event tells when the browser has finished with the address.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
