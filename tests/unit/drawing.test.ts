import { polygonContains } from "d3-polygon";
import { expect, test } from "vitest";
import type { Subject } from "../../www/network/draw/content.ts";
import { regionsOf } from "../../www/network/draw/moduleRegions.ts";
import { findNodes } from "../../www/network/findNodes.ts";
import { stillArrangement } from "../../www/network/layout/arrangement.ts";
import { figureOf } from "../../www/network/picture/figure.ts";
import { svgSurface } from "../../www/network/picture/svgSurface.ts";
import { graphOf } from "./graphs.ts";

const measure = (text: string, size: number) => 0.6 * size * text.length;
const grid = (side: number) =>
  Float32Array.from({ length: 2 * side * side }, (_, at) =>
    at % 2 ? Math.floor(at / 2 / side) : (at / 2) % side,
  );

function svgOf(source: Subject & { positions: Float32Array }, caption = "") {
  const surface = svgSurface(measure);
  const figure = figureOf(
    { ...source, ...stillArrangement(source.positions, false), preferMap: true },
    caption,
    measure,
  );
  Array.from(figure.paint(surface));
  return surface.document(figure.width, figure.height, caption);
}

test("an outline holds its own nodes and no others, even on a chessboard", () => {
  const positions = grid(5);
  const modules = Uint32Array.from({ length: 25 }, (_, node) => 1 + (node % 2));
  const work = regionsOf(graphOf(25, [[0, 6]]), modules, positions, 1);
  let step = work.next();
  while (!step.done) step = work.next();
  expect(step.value).toHaveLength(2);
  for (const { module, rings } of step.value) {
    const inside = [...modules.keys()].map((node) => {
      const point = [...positions.slice(2 * node, 2 * node + 2)] as [number, number];
      return rings.filter((ring) => polygonContains(ring as [number, number][], point)).length % 2;
    });
    expect(inside).toEqual([...modules].map((own) => Number(own === module)));
  }
});

test("a picture keeps names, labels and caption as text", () => {
  const graph = { ...graphOf(4, [[0, 1]]), names: ["<img src=x>", "R&D", "bell\u0007", "Zoë"] };
  const shapes = { name: "</text>", values: ["<b>"], labels: [0, 0, 0, 0] };
  const svg = svgOf({ graph, shapes, positions: grid(2) }, "<script>, η = 0.7");
  const tags = new Set([...svg.matchAll(/<(\w+)/g)].map((match) => match[1]));
  expect([...tags].sort()).toEqual(["path", "svg", "text", "title"]);
  for (const text of ["R&#38;D", "bell\uFFFD", "Zoë", "&#60;b&#62;", "η = 0.7"]) {
    expect(svg).toContain(text);
  }
});

test("a directed picture adds an arrowhead to each link", () => {
  const graph = graphOf(4, [
    [0, 1],
    [1, 2],
  ]);
  const paths = (directed: boolean) =>
    svgOf({ graph, directed, positions: grid(2) }).split("<path");
  expect(paths(true).length - paths(false).length).toBe(2);
});

test("names that do not fit are left out rather than overlapped", () => {
  const graph = graphOf(144, []);
  const names = graph.names.map((name) => `${name} has a long name`);
  const svg = svgOf({ graph: { ...graph, names }, positions: grid(12) });
  const pattern = /x="([\d.]+)" y="([\d.]+)" font-size="(\d+)" fill="#\w+">(node[^<]*)/g;
  const boxes = [...svg.matchAll(pattern)].map(([, x, y, size, text]) => {
    return { left: +x, right: +x + measure(text, +size), y: +y, size: +size };
  });
  expect(boxes.length).toBeGreaterThanOrEqual(10);
  expect(boxes.length).toBeLessThan(144);
  for (const a of boxes) {
    const met = boxes.filter(
      (b) => a.left < b.right && b.left < a.right && Math.abs(a.y - b.y) < a.size,
    );
    expect(met).toEqual([a]);
  }
});

test("search ignores case and highlights, and puts the closest names first", () => {
  const names = ["Mme Thénardier", "Thénardiers", "Thénardier", "Javert"];
  expect(findNodes(names, " thenardier", 5)).toEqual([2, 1, 0]);
  expect(findNodes(names, "THÉ", 1)).toEqual([1]);
  expect(findNodes(names, "", 5)).toEqual([]);
});
