// A lesson's "View:" line, which says what the live view beside the text shows.
import { readAddress } from "../../state/address.ts";
import { unknownName } from "../../state/choices.ts";
import type { Scene } from "../../state/scene.ts";
import { VIEWS, type ViewName } from "./views/options.ts";

export interface Setting {
  readonly view: ViewName;
  /** Parameters of the address. Without `example`, the data that is open stays. */
  readonly address: Readonly<Record<string, string>>;
  readonly options: Readonly<Record<string, string | undefined>>;
}

export interface ViewProps {
  scene: Scene;
  setting: Setting;
}

/** Reads "walk example=karate&eta=1". What it does not name stays as it was `before`. */
export function parseSetting(line: string, before?: Setting): Setting {
  const [, view = "", query = ""] = line.trim().match(/^(\S+)\s*(.*)$/) ?? [];
  if (!Object.hasOwn(VIEWS, view))
    throw new Error(unknownName("the view", Object.keys(VIEWS), view));
  const rules = new Map(Object.entries(VIEWS[view as ViewName]));
  const address = { ...before?.address };
  const options = before?.view === view ? { ...before.options } : {};
  for (const [name, value] of new URLSearchParams(query.replace(/^#/, ""))) {
    const rule = rules.get(name);
    if (rule && !rule[1](value)) throw new Error(`${name} must be ${rule[0]}, but is "${value}".`);
    (rule ? options : address)[name] = value;
  }
  const { complaints, own, extras } = readAddress(String(new URLSearchParams(address)));
  const [unknown] = own === undefined ? Object.keys(extras) : ["own"];
  if (complaints.length > 0) throw new Error(complaints[0]);
  if (unknown) throw new Error(`the view "${view}" has no parameter "${unknown}".`);
  if (!address.example && Object.keys(address).some((name) => name !== "eta")) {
    throw new Error("a view that names no example can set only eta.");
  }
  return { view: view as ViewName, address, options };
}

export function addressOf({ address }: Setting) {
  return readAddress(String(new URLSearchParams(address)));
}

/** Equal for settings whose numbers come from the same path. */
export function dataKey(setting: Setting): string {
  return JSON.stringify(addressOf(setting).choices);
}
