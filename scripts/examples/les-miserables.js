import { readFileSync } from "node:fs";
import { join } from "node:path";
import { dataset } from "./dataset.js";

// Model-labelled: a language model listed the women and girls from its knowledge of the novel.
// Knuth's data has no gender.
const FEMALE = new Set(
  `Mlle.Baptistine Mme.Magloire CountessdeLo Marguerite Mme.deR Favourite Dahlia Zephine Fantine
  Mme.Thenardier Cosette Perpetue Simplice Woman1 Eponine Anzelma Woman2 MotherInnocent Mme.Burgon
  Magnon Mlle.Gillenormand Mme.Pontmercy Mlle.Vaubois BaronessT MotherPlutarch Toussaint
  Mme.Hucheloup`.split(/\s+/),
);

/**
 * @param {import("./dataset.js").Packages} packages
 * @returns {object}
 */
export function lesMiserables({ vega }) {
  /** @type {{ nodes: { name: string }[], links: { source: number, target: number, value: number }[] }} */
  const { nodes, links } = JSON.parse(readFileSync(join(vega, "miserables.json"), "utf8"));
  const id = (/** @type {number} */ index) => String(index + 1);
  return dataset(
    nodes.map(({ name }, index) => ({
      id: id(index),
      name: name.replace(/(\.|ss)de/, "$1 de").replace(/([a-z.])([A-Z\d])/g, "$1 $2"),
      labels: { gender: FEMALE.has(name) ? "female" : "male" },
    })),
    {
      name: "co-appearance",
      links: links.map((link) => ({
        source: id(link.source),
        target: id(link.target),
        weight: link.value,
      })),
    },
  );
}
