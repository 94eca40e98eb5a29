import { dataset } from "./dataset.js";
import { worldProjection } from "./maps.js";

/**
 * @typedef {{ cca3: string, name: { common: string }, region: string, subregion: string,
 *   languages: Record<string, string>, latlng: number[], borders: string[] }} Country
 */

/**
 * Countries and territories, linked where each lists the other as a neighbour by land.
 * @param {import("./dataset.js").Packages} packages
 * @returns {object}
 */
export function countries(packages) {
  /** @type {Country[]} */
  const all = packages.require("world-countries");
  const byCode = new Map(all.map((country) => [country.cca3, country]));
  const neighbours = (/** @type {Country} */ { cca3, borders }) =>
    borders.filter((code) => byCode.get(code)?.borders.includes(cca3));
  const linked = all
    .filter((each) => neighbours(each).length > 0)
    .sort((a, b) => (a.cca3 < b.cca3 ? -1 : 1));
  const uses = (/** @type {string} */ language) =>
    all.filter(({ languages }) => Object.values(languages).includes(language)).length;
  const project = worldProjection(packages);
  const nodes = linked.map(({ cca3, name, region, subregion, languages, latlng }) => {
    // A node has one label, so of several languages it takes the one that most countries list.
    const [language] = Object.values(languages).sort((a, b) => uses(b) - uses(a));
    const position = project([latlng[1], latlng[0]]);
    return { id: cca3, name: name.common, labels: { language, region, subregion }, position };
  });
  const links = linked.flatMap((country) =>
    neighbours(country)
      .filter((code) => code > country.cca3)
      .map((target) => ({ source: country.cca3, target })),
  );
  return dataset(nodes, { name: "borders", links });
}
