// The settings that an edit changes along with the network.
import { attributeChoice, type Choices } from "../choices.ts";
import { type DrawnNetwork, hasOneWay, linksOf } from "./drawn-network.ts";

export function networkOf(drawn: DrawnNetwork, { network }: Pick<Choices, "network">): string {
  return network ?? [...drawn.links.keys()][0];
}

/**
 * The first one-way link turns on directed flow, which would otherwise ignore it, and the last one
 * turns it off. A new attribute is chosen, since it was added to be painted.
 */
export function choicesAfter(before: DrawnNetwork, after: DrawnNetwork, choices: Choices): Choices {
  const [was, is] = [before, after].map((each) =>
    hasOneWay(linksOf(each, networkOf(each, choices))),
  );
  let { flow, attributes } = choices;
  if (is && !was && flow === "undirected") flow = "directed";
  if (was && !is && flow === "directed") flow = "undirected";
  const added = [...after.attributes.keys()].find((name) => !before.attributes.has(name));
  if (added !== undefined) attributes = [attributeChoice(added)];
  return { ...choices, flow, attributes };
}
