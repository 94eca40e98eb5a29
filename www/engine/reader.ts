// What the files worker does. It uses no browser API, so Node runs it too.
import { unfrozen } from "./frozen.ts";
import type {
  Drawing,
  InputFile,
  PartitionFormat,
  Reading,
  SegmentRecord,
  Workspace,
} from "./reader-records.ts";
import type { Problem } from "./records.ts";
import init, { read, Writer, writeWorkspace } from "./wasm/files.js";

function written({ dataset, settings, scale }: Problem, write: (writer: Writer) => Uint8Array) {
  const writer = new Writer(unfrozen(dataset), unfrozen(settings), scale);
  const bytes = write(writer);
  writer.free();
  return bytes;
}

export class Reader {
  async start(module: WebAssembly.Module): Promise<void> {
    await init({ module_or_path: module });
  }

  /** With `review`, each table that has no answer gives a preview, in doubt or not. */
  read(files: readonly InputFile[], review = false): Reading {
    // Rust writes every field of the settings.
    return read(unfrozen(files), review) as Reading;
  }

  writePartition(problem: Problem, format: PartitionFormat, drawing: Drawing): Uint8Array {
    return written(problem, (writer) => writer.partition(format, drawing));
  }

  /** `infinite` gets a segment of its own where it differs from the last. */
  writePath(
    problem: Problem,
    segments: readonly SegmentRecord[],
    infinite: Uint32Array,
    rows: "nodes" | "segments",
  ): Uint8Array {
    const differs = segments.at(-1)?.modules.join() !== infinite.join();
    const end = differs ? [{ etaFrom: Infinity, etaTo: Infinity, modules: infinite }] : [];
    return written(problem, (writer) => writer.path([...segments, ...end], rows === "nodes"));
  }

  writeWorkspace({ title = "", dataset, view }: Workspace): Uint8Array {
    return writeWorkspace(title, unfrozen(dataset), view && unfrozen(view));
  }
}
