// What anywidget gives the module of the classes in python/etascope/_widget/widget.py.
import type { Eta, Report } from "./messages.ts";

type Gzipped = DataView<ArrayBuffer>;

interface Traits {
  eta: Eta;
  height: number;
  /** The id of the model that holds the page for all widgets. */
  _page: string;
  _workspace: Gzipped;
  _key: string;
  _address: string;
  _selected: readonly number[];
  _shown: Report["shown"];
  _partition: { modules: number[]; parents: number[] };
}

export interface Model {
  get<Name extends keyof Traits>(name: Name): Traits[Name];
  set<Name extends keyof Traits>(name: Name, value: Traits[Name]): void;
  on(event: `change:${keyof Traits}`, listener: () => void): void;
  save_changes(): void;
  readonly widget_manager: { get_model(id: string): Promise<{ get(name: "html"): Gzipped }> };
}
