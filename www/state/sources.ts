// Turns a source, which is an example or opened files, into a dataset.
import { parseDataset } from "../engine/dataset-json.ts";
import type { Dataset, GeneratorParameters, InputFile } from "../engine/records.ts";
import { pool } from "../engine/workers.ts";
import type { Source } from "./choices.ts";
import { EXAMPLES, type Example } from "./examples.ts";

/** How many sets of files Back can return to. Each holds its whole dataset. */
const MOST_KEPT = 5;

export interface Loaded {
  readonly title: string;
  readonly dataset: Dataset;
  /** The attribute to start with. */
  readonly attribute?: string;
  readonly example?: Example;
  /** A generated example's parameters, defaults included. */
  readonly parameters?: GeneratorParameters;
  readonly files?: readonly InputFile[];
}

const bundled = import.meta.glob<string>("../examples/*.json", {
  query: "?raw",
  import: "default",
});
const opened = new Map<string, Loaded>();
let lastExample: { key: string; loaded: Loaded } | undefined;

/** Keeps the user's files in memory, and returns the source that names them. */
export function keepFiles(files: readonly InputFile[], dataset: Dataset): Source {
  const title = files.map((file) => file.name).join(", ");
  // Names and ids make poor first choices, so prefer an attribute that nodes share.
  const shared = dataset.attributes.find(
    ({ values }) => values.length > 1 && values.length <= dataset.ids.length / 2,
  );
  opened.delete(title);
  opened.set(title, { title, dataset, files, attribute: (shared ?? dataset.attributes[0])?.name });
  for (const old of [...opened.keys()].slice(0, -MOST_KEPT)) opened.delete(old);
  return { files: title };
}

export function keptFiles(): string[] {
  return [...opened.keys()];
}

async function loadExample(name: string, parameters: GeneratorParameters): Promise<Loaded> {
  const example = EXAMPLES.get(name);
  if (!example) throw new Error(`there is no example "${name}"`);
  const { title, attribute, generator } = example;
  const data = generator
    ? await pool.run((engine) => engine.generate(generator.name, parameters))
    : { dataset: parseDataset(await bundled[`../examples/${name}.json`]()) };
  return { title, attribute, example, ...data };
}

/** The same source gives the same object, so that views can tell that the nodes are the same. */
export async function load(source: Source): Promise<Loaded> {
  if ("files" in source) {
    const loaded = opened.get(source.files);
    if (!loaded) throw new Error(`a link cannot hold files, so open ${source.files} again`);
    return loaded;
  }
  const key = JSON.stringify(source);
  if (lastExample?.key === key) return lastExample.loaded;
  const loaded = await loadExample(source.example, source.parameters);
  lastExample = { key, loaded };
  return loaded;
}
