// Turns a source, which is an example or opened files, into a dataset.
import { parseDataset } from "../engine/dataset-json.ts";
import type { InputFile, SavedView } from "../engine/reader-records.ts";
import type { Dataset, GeneratorParameters } from "../engine/records.ts";
import { workerQueue } from "../engine/workers.ts";
import { firstAttribute, type Source } from "./choices.ts";
import { EXAMPLES, type Example } from "./examples.ts";
import { ownFiles } from "./own-files.ts";

export interface Loaded {
  readonly title: string;
  readonly dataset: Dataset;
  /** The attribute to start with. */
  readonly attribute?: string;
  readonly example?: Example;
  /** A generated example's parameters, defaults included. */
  readonly parameters?: GeneratorParameters;
  readonly files?: readonly InputFile[];
  /** What a workspace file remembers of the screen. */
  readonly view?: SavedView;
}

const bundled = import.meta.glob<string>("../examples/*.json", {
  query: "?raw",
  import: "default",
});
let lastExample: { key: string; loaded: Loaded } | undefined;

async function loadExample(name: string, parameters: GeneratorParameters): Promise<Loaded> {
  const example = EXAMPLES.get(name);
  if (!example) throw new Error(`there is no example "${name}"`);
  const { title, attribute, generator, json = bundled[`../examples/${name}.json`] } = example;
  const data = generator
    ? await workerQueue.run((engine) => engine.generate(generator.name, parameters))
    : { dataset: parseDataset(await json()) };
  return { title, attribute: attribute ?? firstAttribute(data.dataset), example, ...data };
}

/** The same source gives the same object, so that views can tell that the nodes are the same. */
export async function load(source: Source): Promise<Loaded> {
  if ("files" in source) return ownFiles(source.files);
  const key = JSON.stringify(source);
  if (lastExample?.key === key) return lastExample.loaded;
  const loaded = await loadExample(source.example, source.parameters);
  lastExample = { key, loaded };
  return loaded;
}
