const plain = (text: string) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

const plainNames = new WeakMap<readonly string[], string[]>();

/** Nodes whose name is, starts with or holds the query, in that order, ignoring case and accents. */
export function findNodes(names: readonly string[], query: string, most: number): number[] {
  const wanted = plain(query.trim());
  if (!wanted) return [];
  const known = plainNames.get(names) ?? names.map(plain);
  plainNames.set(names, known);
  const tiers: number[][] = [[], [], []];
  known.forEach((name, node) => {
    const at = name.indexOf(wanted);
    if (at < 0) return;
    const tier = tiers[name === wanted ? 0 : at === 0 ? 1 : 2];
    if (tier.length < most) tier.push(node);
  });
  return tiers.flat().slice(0, most);
}
