// The `lesson-text` of a link: a lesson file, packed as a network's `data` is.
import { gunzipSync } from "fflate";
import { MOST_CHARACTERS } from "../address.ts";
import { gzip } from "./gzip.ts";
import { packLink, unpackLink } from "./link.ts";

export const MOST_LESSON_BYTES = 200_000;

/** Undefined if the lesson is too large for a link. */
export async function packLesson(source: string): Promise<string | undefined> {
  const packed = await packLink(new TextEncoder().encode(source));
  return packed.length <= MOST_CHARACTERS ? packed : undefined;
}

function gunzipped(packed: Uint8Array): Uint8Array | undefined {
  try {
    // With room of its own, the library writes no more than fits, whatever the link claims.
    const text = gunzipSync(packed, { out: new Uint8Array(MOST_LESSON_BYTES) });
    // It does not test the checksum and the length, which are the last eight bytes.
    return gzip(text).slice(-8).join() === packed.slice(-8).join() ? text : undefined;
  } catch {
    return undefined;
  }
}

export function unpackLesson(packed: string): string {
  const version = Number(packed.match(/^(\d{1,9})\./)?.[1]);
  if (version > 1) throw new Error(`the link has version ${version}, which needs a newer Etascope`);
  const whole =
    packed.length <= MOST_CHARACTERS && /^1\.H4sI[\w-]*$/.test(packed) && packed.length % 4 !== 3;
  const text = whole ? gunzipped(unpackLink(packed).bytes) : undefined;
  if (!text) throw new Error("the lesson in the link is cut short, damaged or too large");
  return new TextDecoder().decode(text);
}
