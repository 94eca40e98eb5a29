// Lets a link in one tab lead to a figure of another tab, which is not on the page yet.

let wanted: string | undefined;

/** `name` is that of a `Figure`. */
export function wantFigure(name: string): void {
  wanted = name;
}

/** A tab calls it once its figures are on the page. */
export function showWantedFigure(): void {
  const figure = wanted && document.querySelector<HTMLElement>(`[data-testid="${wanted}"]`);
  wanted = undefined;
  if (!figure) return;
  figure.tabIndex = -1;
  figure.focus({ preventScroll: true });
  // The middle of a tall figure would leave its title and explanation above the screen.
  figure.scrollIntoView({ block: figure.offsetHeight > innerHeight ? "start" : "center" });
}
