import type { ComponentChildren } from "preact";

interface FoldProps {
  title: string;
  /** What is set inside, in a word or two. */
  state: string;
  children: ComponentChildren;
}

/** Controls that stay folded away until they are wanted. */
export function Fold({ title, state, children }: FoldProps) {
  return (
    <details class="fold" name="fold">
      <summary>
        {title} <span class="quiet">{state}</span>
      </summary>
      <div>{children}</div>
    </details>
  );
}

interface FieldProps {
  name: string;
  meaning?: string;
  children: ComponentChildren;
}

/** A control, which carries its own label, with its name and a line on what it means. */
export function Field({ name, meaning, children }: FieldProps) {
  return (
    <div>
      <div class="row">
        <b aria-hidden="true">{name}</b>
        {children}
      </div>
      {meaning && <p class="quiet">{meaning}</p>}
    </div>
  );
}
