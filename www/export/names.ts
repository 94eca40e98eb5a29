// What an export calls the data.
import type { Scene } from "../state/scene.ts";

type Named = Pick<Scene, "loaded" | "choices">;

/** The network on screen. Where each file holds one, its own name says more than a list of all. */
export function networkName({ loaded: { title, dataset }, choices }: Named): string {
  if (dataset.networks.length === 1) return title;
  const name = choices.network ?? dataset.networks[0].name;
  return title.includes(name) ? name : `${title} (${name})`;
}

/** Adds the flow model to a name, unless it is the usual one. */
export function withFlow(name: string, { choices: { flow, tau } }: Named): string {
  return flow === "undirected" ? name : `${name}, ${flow} flow with τ = ${tau}`;
}
