import { readFileSync } from "node:fs";
import { join } from "node:path";
import { STATES } from "./census.js";
import { dataset } from "./dataset.js";
import { usProjection } from "./maps.js";

// The source gives these airports the city and state "NA".
/** @type {Record<string, { city: string, state: string }>} */
const PLACES = {
  CLD: { city: "Carlsbad", state: "CA" },
  HHH: { city: "Hilton Head", state: "SC" },
  MQT: { city: "Marquette", state: "MI" },
  SCE: { city: "State College", state: "PA" },
};

/**
 * Domestic routes in 2008, weighted by their number of flights.
 * @param {import("./dataset.js").Packages} packages
 * @returns {object}
 */
export function airports(packages) {
  const { require, vega } = packages;
  const project = usProjection(packages);
  /** @type {(file: string) => Record<string, string>[]} */
  const table = (file) => require("d3-dsv").csvParse(readFileSync(join(vega, file), "utf8"));
  const links = table("flights-airport.csv").map((row) => ({
    source: row.origin,
    target: row.destination,
    weight: Number(row.count),
  }));
  const rows = new Map(table("airports.csv").map((row) => [row.iata, row]));
  const ids = [...new Set(links.flatMap((link) => [link.source, link.target]))].sort();
  const nodes = ids.map((id) => {
    const { city, state } = { ...rows.get(id), ...PLACES[id] };
    const region = STATES.find(({ postal }) => postal === state)?.region;
    const position = project([Number(rows.get(id)?.longitude), Number(rows.get(id)?.latitude)]);
    if (!region) throw new Error(`${id} is in "${state}", which has no region`);
    return { id, name: `${city} (${id})`, labels: { region, state }, position };
  });
  return dataset(nodes, { name: "flights", links, directed: true });
}
