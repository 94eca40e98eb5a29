// Seats a module's nodes in rings, one unit apart.
import type { Modules } from "../types.ts";
import type { Circle } from "./pack.ts";

const outerRing = (count: number) => (count === 1 ? 0 : 0.56 * Math.sqrt(count) - 0.28);

/** The radius of a disc that seats this many nodes. */
export const seatedRadius = (count: number): number => outerRing(count) + 0.6;

/** The rings of a disc from the middle out, each with its radius and its number of seats. */
function ringsOf(count: number): { radius: number; seats: number }[] {
  const outer = outerRing(count);
  if (count < 6) return [{ radius: outer, seats: count }];
  const steps = Math.round(outer);
  const within = (ring: number) =>
    ring < 0 ? 0 : 1 + Math.round(((count - 1) * ring * (ring + 1)) / (steps * (steps + 1)));
  return Array.from({ length: steps + 1 }, (_, ring) => ({
    radius: (outer * ring) / steps,
    seats: within(ring) - within(ring - 1),
  }));
}

/**
 * The nodes' positions, in the `discs` of their modules. `outwards` lists the nodes from the middle
 * out, and `around` clockwise from the left.
 */
export function seat(
  modules: Modules,
  discs: readonly (Circle & { readonly count: number })[],
  outwards: Uint32Array,
  around: Uint32Array,
): Float32Array {
  const rings: { radius: number; seats: number; given: number; taken: number }[] = [];
  const filling = discs.map(({ count }) => {
    const first = rings.length;
    if (count) for (const ring of ringsOf(count)) rings.push({ ...ring, given: 0, taken: 0 });
    return first;
  });
  const ringOf = new Uint32Array(modules.length);
  for (let rank = 0; rank < outwards.length; rank++) {
    const module = modules[outwards[rank]];
    const ring = rings[filling[module]];
    ringOf[outwards[rank]] = filling[module];
    if (++ring.given === ring.seats) filling[module]++;
  }
  const positions = new Float32Array(2 * modules.length);
  for (let rank = 0; rank < around.length; rank++) {
    const node = around[rank];
    const disc = discs[modules[node]];
    const ring = rings[ringOf[node]];
    const angle = (Math.PI * (2 * ring.taken++ + 1)) / ring.seats - Math.PI;
    positions[2 * node] = disc.x + ring.radius * Math.cos(angle);
    positions[2 * node + 1] = disc.y + ring.radius * Math.sin(angle);
  }
  return positions;
}
