// Finds the files that an address names: in the browser's store, or inside a share link.
import type { InputFile } from "../../engine/reader-records.ts";
import { LINKED } from "../choices.ts";
import { unpackLink } from "./link.ts";
import { recall } from "./store.ts";

export async function filesOf(key: string): Promise<readonly InputFile[]> {
  if (key.startsWith(LINKED)) return [unpackLink(key.slice(LINKED.length))];
  const names = key.replace(/~\w+$/, "");
  const files = await recall(key).catch((error) => {
    throw new Error(`this browser cannot bring back ${names} (${error?.message}). Open them again`);
  });
  if (files) return files;
  throw new Error(
    `this browser does not have the files, so open ${names} again. ` +
      "Only a link from the Share button carries a network to someone else",
  );
}
