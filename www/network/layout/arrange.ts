import { max, sum } from "d3-array";
import { type Adjacency, type Component, componentsOf } from "./adjacency.ts";
import { boundsOf } from "./bounds.ts";
import { LINK_LENGTH, settle } from "./forces.ts";

const GAP = 1.1 * LINK_LENGTH;
const ASPECT = 1.5;

/** Sets components in centred rows, largest first, so that loose nodes line up underneath. */
function shelve(components: Component[], layouts: Float32Array[]): Float32Array {
  const boxes = layouts.map(boundsOf);
  const area = sum(boxes, (box) => (box.width + GAP) * (box.height + GAP));
  const widest = max(boxes, (box) => box.width + GAP) ?? 0;
  const firstTwo = sum(boxes.slice(0, 2), (box) => box.width + GAP);
  const twins = boxes.length > 1 && boxes[1].height > boxes[0].height / 2;
  const rowWidth = Math.max(twins ? firstTwo : widest, Math.sqrt(area * (twins ? ASPECT : 1)));
  const positions = new Float32Array(sum(layouts, (layout) => layout.length));
  for (let first = 0, top = 0; first < boxes.length; ) {
    let [end, width, height] = [first, 0, 0];
    do {
      width += boxes[end].width + GAP;
      height = Math.max(height, boxes[end++].height + GAP);
      // Small components never sit beside a tall one, where they would look like part of it.
    } while (
      end < boxes.length &&
      width + boxes[end].width + GAP <= rowWidth &&
      (first > 0 || boxes[end].height + GAP > height / 3)
    );
    for (let left = -width / 2; first < end; first++) {
      const box = boxes[first];
      const [dx, dy] = [left + (box.width + GAP) / 2 - box.x, top + height / 2 - box.y];
      for (const [index, node] of components[first].nodes.entries()) {
        positions[2 * node] = layouts[first][2 * index] + dx;
        positions[2 * node + 1] = layouts[first][2 * index + 1] + dy;
      }
      left += box.width + GAP;
    }
    top += height;
  }
  return positions;
}

/** The force layout of a whole network. Each step yields a function that reads it so far. */
export function* arrange(adjacency: Adjacency): Generator<() => Float32Array> {
  const components = componentsOf(adjacency);
  const readers: (() => Float32Array)[] = [];
  const read = () =>
    shelve(
      components,
      readers.map((reader) => reader()),
    );
  // The largest goes last, so that every step of it can be shown with the others in place.
  for (let index = components.length - 1; index >= 0; index--) {
    for (const reader of settle(components[index].adjacency)) {
      readers[index] = reader;
      if (index === 0) yield read;
    }
  }
}
