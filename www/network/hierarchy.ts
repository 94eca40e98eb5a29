// Modules inside modules. With two levels, `parents` is empty and every module is at the top.
import type { Modules, Parents } from "./types.ts";

/** A module and those that hold it, from the top down. */
export function lineage(parents: Parents | undefined, module: number): number[] {
  const line: number[] = [];
  for (let at = module; at; at = parents?.[at] ?? 0) line.unshift(at);
  return line;
}

export function isWithin(parents: Parents | undefined, module: number, holder: number): boolean {
  for (let at = module; at; at = parents?.[at] ?? 0) if (at === holder) return true;
  return false;
}

const known = new WeakMap<Modules, Modules[]>();

/** Each node's module at each depth, from the top. A shallow leaf stands for itself below. */
export function levelsOf(modules: Modules, parents: Parents | undefined): Modules[] {
  if (!parents?.length) return [modules];
  let levels = known.get(modules);
  if (!levels) {
    const lines = Array.from(parents, (_, module) => lineage(parents, module));
    const depth = lines.reduce((most, line) => Math.max(most, line.length), 1);
    levels = Array.from({ length: depth - 1 }, (_, level) =>
      modules.map((module) => lines[module][level] ?? module),
    );
    known.set(modules, levels);
  }
  return [...levels, modules];
}
