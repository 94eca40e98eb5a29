// What the files worker does. It uses no browser API, so Node runs it too.
import type { Dataset, InputFile } from "./records.ts";
import init, { read } from "./wasm/files.js";

export class Reader {
  async start(module: WebAssembly.Module): Promise<void> {
    await init({ module_or_path: module });
  }

  /** Undefined if the files describe nodes, but hold no links. */
  read(files: readonly InputFile[]): Dataset | undefined {
    return read(files);
  }
}
