// The outlines under the examples that have places, projected here so that the page need not.

/** @typedef {import("./dataset.js").Packages} Packages */
/** @typedef {(place: number[]) => number[]} Projection Longitude and latitude to x and y. */

/** @type {(point: number[]) => number[]} */
const rounded = (point) => point.map((value) => Math.round(10 * value) / 10);

/**
 * Albers's projection, with Alaska, Hawaii and the Caribbean islands as insets.
 * @param {Packages} packages
 * @returns {Projection}
 */
export function usProjection({ require }) {
  const { geoAlbersUsa, geoConicEqualArea } = require("d3-geo");
  const states = geoAlbersUsa().scale(1300).translate([487.5, 305]);
  const caribbean = geoConicEqualArea().rotate([66, 0]).center([0, 18]).parallels([8, 18]);
  caribbean.scale(2000).translate([900, 590]);
  return (place) =>
    rounded(
      place[0] > -70 && place[1] < 20 && place[0] < 0
        ? caribbean(place)
        : (states(place) ?? [NaN, NaN]),
    );
}

/**
 * @param {Packages} packages
 * @returns {Projection}
 */
export function worldProjection({ require }) {
  // Turned so that the cut passes through the Bering Strait.
  const projection = require("d3-geo").geoEqualEarth().rotate([-11, 0]);
  return (place) => rounded(projection(place));
}

/** A step this long leaves the map on one side, and comes back on the other. */
const JUMP = 200;

/**
 * @param {number[][]} line
 * @returns {number[][][]}
 */
function cutAtEdges(line) {
  const starts = [...line.keys()].filter(
    (at) => !at || Math.abs(line[at][0] - line[at - 1][0]) > JUMP,
  );
  return starts.map((start, at) => line.slice(start, starts[at + 1]));
}

/**
 * Each border and coast once, as lines of points.
 * @param {Packages} packages
 * @param {{ file: string, layer: string, kept: number, project: Projection }} map `kept` is the share of points that stay.
 * @returns {number[][][]}
 */
function outlines({ require }, { file, layer, kept, project }) {
  const { presimplify, quantile, simplify } = require("topojson-simplify");
  const weighed = presimplify(require(file));
  const topology = simplify(weighed, quantile(weighed, kept));
  /** @type {number[][][]} */
  const lines = require("topojson-client").mesh(topology, topology.objects[layer]).coordinates;
  const isDrawable = (/** @type {number[][]} */ line) =>
    line.flat().every(Number.isFinite) &&
    new Set(line.map(String)).size > (String(line[0]) === String(line.at(-1)) ? 2 : 1);
  return lines.flatMap((line) => cutAtEdges(line.map(project))).filter(isDrawable);
}

/**
 * @param {Packages} packages
 * @returns {number[][][]}
 */
export function usMap(packages) {
  const project = usProjection(packages);
  return outlines(packages, {
    file: "us-atlas/states-10m.json",
    layer: "states",
    kept: 0.12,
    project,
  });
}

/**
 * The coasts north of Antarctica.
 * @param {Packages} packages
 * @returns {number[][][]}
 */
export function worldMap(packages) {
  const onMap = worldProjection(packages);
  /** @type {Projection} */
  const project = (place) => (place[1] < -60 ? [NaN, NaN] : onMap(place).map(Math.round));
  return outlines(packages, {
    file: "world-atlas/land-110m.json",
    layer: "land",
    kept: 0.2,
    project,
  });
}
