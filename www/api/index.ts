// The npm package's functions. Each works on the calling thread, once the wasm has loaded.
import init, * as wasm from "../engine/wasm/files.js";
import { callOf } from "./call.ts";
import type * as Api from "./types.ts";

export type * from "./types.ts";

interface NodeProcess {
  getBuiltinModule?(name: "fs"): { readFileSync(file: URL): Uint8Array };
}

let loading: Promise<unknown> | undefined;

function load(): Promise<unknown> {
  const file = new URL("../engine/wasm/files_bg.wasm", import.meta.url);
  // Node cannot fetch a file, and an import of its fs would trouble bundlers.
  const fs = (globalThis as { process?: NodeProcess }).process?.getBuiltinModule?.("fs");
  const source = fs && file.protocol === "file:" ? fs.readFileSync(file) : file;
  return init({ module_or_path: source }).catch((error: unknown) => {
    loading = undefined;
    throw error;
  });
}

async function answer<T>(work: (call: wasm.Call) => string, call: wasm.Call): Promise<T> {
  loading ??= load();
  await loading;
  const infinite = (key: string, value: unknown): unknown =>
    value === "inf" && ["eta", "eta_from", "total"].includes(key) ? Infinity : value;
  return JSON.parse(work(call), infinite);
}

/** The best partition found at one η. */
export async function partition(
  network: Api.Network,
  options: Api.PartitionOptions = {},
): Promise<Api.PartitionResult> {
  return answer(
    wasm.partition,
    callOf(network, options, ["eta", "seed", "effort", "modules", "margins"]),
  );
}

/** The code length of a partition that you give. */
export async function score(
  network: Api.Network,
  options: Api.ScoreOptions,
): Promise<Api.PartitionResult> {
  if ((options?.partition === undefined) === (options?.partitionColumn === undefined)) {
    throw new TypeError("score needs either partition or partitionColumn");
  }
  return answer(
    wasm.score,
    callOf(network, options, ["eta", "partition", "partitionColumn", "margins"]),
  );
}

/** The best partition found for every η from 0 to ∞. */
export async function sweep(
  network: Api.Network,
  options: Api.SweepOptions = {},
): Promise<Api.SweepResult> {
  return answer(wasm.sweep, callOf(network, options, ["seed", "effort", "modules"]));
}
