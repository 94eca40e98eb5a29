// A partition as the address's `own`: the digits for each node, a full stop, and then each node's
// module in base 36, as in "1.112333".

export function partitionText(modules: Uint32Array): string {
  const width = modules.reduce((a, b) => Math.max(a, b), 0).toString(36).length;
  const digits = Array.from(modules, (module) => module.toString(36).padStart(width, "0"));
  return `${width}.${digits.join("")}`;
}

export function parsePartition(text: string, nodeCount: number): Uint32Array {
  const [, first, digits] = /^([1-6])\.([\da-z]+)$/.exec(text) ?? [];
  const width = Number(first);
  if (!digits) throw new Error("the partition in “own” is damaged, or needs a newer Etascope");
  if (digits.length !== width * nodeCount) {
    const found = Math.floor(digits.length / width);
    throw new Error(`own must have a module for each of ${nodeCount} nodes, but has ${found}`);
  }
  return Uint32Array.from({ length: nodeCount }, (_, node) =>
    Number.parseInt(digits.slice(node * width, (node + 1) * width), 36),
  );
}
