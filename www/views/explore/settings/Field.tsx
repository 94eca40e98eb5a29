import type { ComponentChildren } from "preact";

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
