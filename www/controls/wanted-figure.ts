// Lets a link in one tab lead to a figure of another tab, which is not on the page yet.

let wanted: string | undefined;

/** `name` is that of a `Figure`. */
export function wantFigure(name: string): void {
  wanted = name;
}

/** The name of the wanted figure. Only the first call gets it. */
export function takeWantedFigure(): string | undefined {
  const name = wanted;
  wanted = undefined;
  return name;
}
