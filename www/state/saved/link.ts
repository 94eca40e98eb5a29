// The `data` of a share link: a version, a full stop, and a gzipped workspace in base64url.
import type { InputFile } from "../../engine/reader-records.ts";

const VERSION = 1;

export async function packLink(workspace: Uint8Array): Promise<string> {
  // Safari has had CompressionStream only since 16.4.
  const { gzip } = await import("./gzip.ts");
  const characters = Array.from(gzip(workspace), (byte) => String.fromCharCode(byte));
  const base64 = btoa(characters.join(""));
  return `${VERSION}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/** The readers unpack it, within their limits. Gzip's checksum shows a link that was cut short. */
export function unpackLink(data: string): InputFile {
  const [, version, payload] = /^(\d{1,9})\.(.*)$/s.exec(data) ?? [];
  if (Number(version) > VERSION) {
    throw new Error(`the link has version ${version}, which needs a newer Etascope`);
  }
  // Every gzip file starts with the bytes that "H4sI" stands for.
  if (Number(version) !== VERSION || !/^H4sI[\w-]*$/.test(payload) || payload.length % 4 === 1) {
    throw new Error("the network in the link is cut short or damaged");
  }
  const characters = atob(payload.replaceAll("-", "+").replaceAll("_", "/"));
  return { name: "the link", bytes: Uint8Array.from(characters, (each) => each.charCodeAt(0)) };
}
