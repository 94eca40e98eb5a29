import { STATES } from "./census.js";
import { dataset } from "./dataset.js";
import { usProjection } from "./maps.js";

/** Alaska, Hawaii and Puerto Rico and the Virgin Islands border on no other state. */
const APART = ["AK", "HI", "PR", "VI"];

/**
 * The counties of the contiguous states, linked where they share a stretch of border.
 * @param {import("./dataset.js").Packages} packages
 * @returns {object}
 */
export function counties(packages) {
  const { require } = packages;
  const { feature, neighbors } = require("topojson-client");
  const topology = require("us-atlas/counties-10m.json");
  /** @type {{ id: string, properties: { name: string } }[]} */
  const shapes = topology.objects.counties.geometries;
  /** @type {number[][]} */
  const around = neighbors(shapes);
  const project = usProjection(packages);
  // Without a FIPS code's leading zero, as the readers would spell it.
  const idAt = (/** @type {number} */ at) => String(Number(shapes[at].id));
  const nodes = shapes.flatMap((shape, at) => {
    const state = STATES.find(({ fips }) => shape.id.startsWith(fips));
    const isIsland = around[at].every((other) => other === at);
    if (!state || APART.includes(state.postal) || isIsland) return [];
    return {
      id: idAt(at),
      name: `${shape.properties.name} (${state.postal})`,
      labels: { state: state.postal, division: state.division, region: state.region },
      position: project(require("d3-geo").geoCentroid(feature(topology, shape))),
    };
  });
  const ids = new Set(nodes.map(({ id }) => id));
  const links = around
    .flatMap((others, at) =>
      others
        .filter((other) => other > at)
        .map((other) => ({ source: idAt(at), target: idAt(other) })),
    )
    .filter(({ source }) => ids.has(source));
  return dataset(
    nodes.sort((a, b) => Number(a.id) - Number(b.id)),
    { name: "borders", links },
  );
}
