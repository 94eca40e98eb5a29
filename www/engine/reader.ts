// What the files worker does. It uses no browser API, so Node runs it too.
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

function written({ dataset, settings }: Problem, write: (writer: Writer) => Uint8Array) {
  const writer = new Writer(dataset, settings);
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
    return read(files, review);
  }

  writePartition(problem: Problem, format: PartitionFormat, drawing: Drawing): Uint8Array {
    const { eta, modules, colours = new Uint8Array(), positions = new Float32Array() } = drawing;
    return written(problem, (writer) => writer.partition(format, eta, modules, colours, positions));
  }

  writePath(problem: Problem, segments: readonly SegmentRecord[], rows: "nodes" | "segments") {
    return written(problem, (writer) => writer.path(segments, rows === "nodes"));
  }

  writeWorkspace({ title = "", dataset, view }: Workspace): Uint8Array {
    return writeWorkspace(title, dataset, view);
  }
}
