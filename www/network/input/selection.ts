import type { NetworkProps } from "../props.ts";

/** A click or Enter selects one node, or none; with Shift it adds or removes that node. */
export function pick(props: NetworkProps, node: number | undefined, extend: boolean): void {
  const { selection = [], onSelect } = props;
  if (node === undefined) {
    if (!extend) onSelect?.([]);
  } else if (!extend) onSelect?.([node]);
  else if (selection.includes(node)) onSelect?.(selection.filter((other) => other !== node));
  else onSelect?.([...selection, node]);
}
