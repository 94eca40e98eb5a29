// Runs our wasm in a worker, as the app does, and times the default search at η 1.
import startEngine, { Model, Search } from "../wasm/engine.js";
import startReaders, { read } from "../wasm/files.js";

/** The command line's, since the two partitions are compared. */
const DEFAULT_SEED = 1;
const started = Promise.all([
  startEngine({ module_or_path: "../wasm/engine_bg.wasm" }),
  startReaders({ module_or_path: "../wasm/files_bg.wasm" }),
]);

/** @typedef {{ files: { name: string, text: string }[], attribute: string }} Job */

self.onmessage = async (/** @type {MessageEvent<Job>} */ { data }) => {
  try {
    await started;
    const encoder = new TextEncoder();
    const { dataset } = read(
      data.files.map(({ name, text }) => ({ name, bytes: encoder.encode(text) })),
    );
    // As on the command line, the time includes merging the links and finding the flow.
    const start = performance.now();
    const model = new Model(dataset, { attributes: [{ name: data.attribute }] });
    const query = { eta: 1, seed: DEFAULT_SEED, effort: "normal", starts: [] };
    const search = new Search(model, { query, starts: [] });
    search.advance(model, Number.POSITIVE_INFINITY);
    self.postMessage({
      milliseconds: performance.now() - start,
      modules: [...search.modules(model)],
    });
    search.free();
    model.free();
  } catch (error) {
    self.postMessage({ error: String(error) });
  }
};
