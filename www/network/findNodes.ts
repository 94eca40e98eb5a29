export const plain = (text: string): string =>
  text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

const plainLists = new WeakMap<readonly string[], string[]>();

/** Without case and accents, as a search compares them. */
export function plainNames(names: readonly string[]): readonly string[] {
  const known = plainLists.get(names) ?? names.map(plain);
  plainLists.set(names, known);
  return known;
}

/** Nodes whose name is, starts with or holds the query, in that order, ignoring case and accents. */
export function findNodes(names: readonly string[], query: string, most: number): number[] {
  const wanted = plain(query.trim());
  if (!wanted) return [];
  const tiers: number[][] = [[], [], []];
  plainNames(names).forEach((name, node) => {
    const at = name.indexOf(wanted);
    if (at < 0) return;
    const tier = tiers[name === wanted ? 0 : at === 0 ? 1 : 2];
    if (tier.length < most) tier.push(node);
  });
  return tiers.flat().slice(0, most);
}
