// The one place that creates the engine's workers and fetches wasm. Each wasm file is compiled
// once and shared. The workers' code is inline, so that starting one never needs the network.
import type { Spawner } from "./bridge.ts";
import EngineWorker from "./engine.worker.ts?worker&inline";
import ReaderWorker from "./reader.worker.ts?worker&inline";
import engineUrl from "./wasm/engine_bg.wasm?url";
import filesUrl from "./wasm/files_bg.wasm?url";

async function compile(url: string): Promise<WebAssembly.Module> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`could not load ${url} (status ${response.status})`);
  // Not compileStreaming, which depends on the host sending wasm's media type.
  return WebAssembly.compile(await response.arrayBuffer());
}

function spawner(Kind: new () => Worker, url: string): Spawner {
  let compiled: Promise<WebAssembly.Module> | undefined;
  return () => {
    compiled ??= compile(url).catch((error) => {
      compiled = undefined;
      throw error;
    });
    return { worker: new Kind(), module: compiled };
  };
}

export const spawnEngine = spawner(EngineWorker, engineUrl);
export const spawnReader = spawner(ReaderWorker, filesUrl);
