// A file of its own, so that only Share downloads the compressor, and no more of the library.
import { gzipSync } from "fflate";

/** Without a time, so that the same data gives the same link. */
export function gzip(bytes: Uint8Array): Uint8Array {
  return gzipSync(bytes, { mtime: 0 });
}
