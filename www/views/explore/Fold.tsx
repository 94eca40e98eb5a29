import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";

interface FoldProps {
  title: string;
  /** Leaves the content out until it is first opened. */
  lazy?: boolean;
  children: ComponentChildren;
}

/** Controls that stay folded away until they are wanted. */
export function Fold({ title, lazy, children }: FoldProps) {
  const [wanted, setWanted] = useState(!lazy);
  return (
    <details class="fold" name="fold" onToggle={() => setWanted(true)}>
      <summary>{title}</summary>
      <div>{wanted && children}</div>
    </details>
  );
}
