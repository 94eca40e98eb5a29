// The npm package's functions. Each works on the calling thread, once the wasm has loaded.
import init, * as wasm from "../engine/wasm/files.js";
import { callOf } from "./call.ts";
import { withOptionNames } from "./messages.ts";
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
  try {
    const result = JSON.parse(work(call), withInfinity);
    return { ...result, notes: result.notes.map(withOptionNames) };
  } catch (error) {
    if (error instanceof Error) error.message = withOptionNames(error.message);
    throw error;
  }
}

function withInfinity(key: string, value: unknown): unknown {
  return value === "inf" && ["eta", "eta_from", "total"].includes(key) ? Infinity : value;
}

/** The best partition found at one η. */
export async function partition(
  network: Api.Network,
  options: Api.PartitionOptions = {},
): Promise<Api.PartitionResult> {
  return answer(
    wasm.partition,
    callOf(network, options, ["eta", "seed", "effort", "modules", "margins", "guess"]),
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
    callOf(network, options, ["eta", "partition", "partitionColumn", "margins", "guess"]),
  );
}

/** The best partition found for every η from 0 to ∞. */
export async function sweep(
  network: Api.Network,
  options: Api.SweepOptions = {},
): Promise<Api.SweepResult> {
  return answer(wasm.sweep, callOf(network, options, ["seed", "effort", "modules"]));
}

/** The η at which the modules best predict hidden labels of the first attribute. */
export async function suggest(
  network: Api.Network,
  options: Api.SweepOptions,
): Promise<Api.SuggestionResult> {
  return answer(wasm.suggest, callOf(network, quick(options), ["seed", "effort", "modules"]));
}

/** The modules at one η, and how well they come back when a tenth of the links is dropped. */
export async function stability(
  network: Api.Network,
  options: Api.StabilityOptions = {},
): Promise<Api.StabilityResult> {
  return answer(
    wasm.stability,
    callOf(network, quick(options), ["eta", "seed", "effort", "modules", "resamples"]),
  );
}

/** Whether each attribute is related to the links more than shuffled labels are. */
export async function shuffleTest(
  network: Api.Network,
  options: Api.ShuffleOptions = {},
): Promise<Api.ShuffleResult> {
  return answer(
    wasm.shuffle,
    callOf(network, options, ["seed", "effort", "modules", "shuffles", "within"]),
  );
}

/** These functions make many searches, so each is quick unless the caller says otherwise. */
function quick<Options extends Api.SweepOptions>(options: Options): Options {
  return { ...options, effort: options?.effort ?? "quick" };
}
