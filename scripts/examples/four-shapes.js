import { dataset } from "./dataset.js";

// The page gives the commonest label a circle, then a triangle, a square and a star.
const NODES = { circle: "ABCDE", triangle: "FGHI", square: "JKL", star: "MN" };
// Two ends and a weight. E and I each lean a little towards a group of another shape.
const LINKS =
  "AB6 AC4 BC5 BD3 CD6 DE5 EF3 EG3 FG6 FH5 GH5 HI5 IJ5 IK5 JK4 JL4 KL3 LM6 KN5 KM2 LN3 MN2 AM1";

/**
 * A network small enough that its codebooks can be read from the back of a room.
 * @returns {object}
 */
export function fourShapes() {
  const nodes = Object.entries(NODES).flatMap(([label, ids]) =>
    [...ids].map((id) => ({ id, labels: { label } })),
  );
  const links = LINKS.split(" ").map(([source, target, weight]) => ({
    source,
    target,
    weight: Number(weight),
  }));
  return dataset(nodes, { name: "links", links });
}
