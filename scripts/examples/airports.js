import { readFileSync } from "node:fs";
import { join } from "node:path";
import { dataset } from "./dataset.js";

// The US Census Bureau's four regions, and the territories, which it leaves out.
const REGIONS = {
  Northeast: "CT MA ME NH NJ NY PA RI VT",
  Midwest: "IA IL IN KS MI MN MO ND NE OH SD WI",
  South: "AL AR DC DE FL GA KY LA MD MS NC OK SC TN TX VA WV",
  West: "AK AZ CA CO HI ID MT NM NV OR UT WA WY",
  Territories: "PR VI",
};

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
export function airports({ require, vega }) {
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
    const region = Object.entries(REGIONS).find(([, states]) => states.split(" ").includes(state));
    if (!region) throw new Error(`${id} is in "${state}", which has no region`);
    return { id, name: `${city} (${id})`, labels: { region: region[0], state } };
  });
  return dataset(nodes, { name: "flights", links, directed: true });
}
