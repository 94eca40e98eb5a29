// A file of its own, so that only those who open or export files download the worker.
import ReaderWorker from "./reader.worker.ts?worker&inline";
import { spawner } from "./spawn.ts";
import filesUrl from "./wasm/files_bg.wasm?url";

export const spawnReader = spawner(ReaderWorker, filesUrl);
