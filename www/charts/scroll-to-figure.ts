import { takeWantedFigure } from "../controls/wanted-figure.ts";

/** Of a figure taller than the screen, a turn keeps this share in view. */
const OVERLAP = 0.15;

/** Scrolls a tab of figures to the next or the previous one, and through a tall one by screens. */
export function scrollToFigure(direction: 1 | -1): void {
  const main = document.querySelector("main");
  if (!main) return;
  const { top } = main.getBoundingClientRect();
  const distances = [...main.querySelectorAll(".chart-figure")]
    .map((figure) => direction * (figure.getBoundingClientRect().top - top))
    .filter((distance) => distance > 1);
  const nearest = Math.min(...distances);
  const screen = main.clientHeight;
  main.scrollBy(0, direction * (nearest <= screen ? nearest : (1 - OVERLAP) * screen));
}

const USER_EVENTS = ["wheel", "pointerdown", "keydown"];

/** A tab calls it in an effect, once its figures are on the page. It returns the effect's cleanup. */
export function showWantedFigure(): (() => void) | undefined {
  const wanted = takeWantedFigure();
  const figure = wanted && document.querySelector<HTMLElement>(`[data-testid="${wanted}"]`);
  if (!figure) return;
  figure.tabIndex = -1;
  figure.focus({ preventScroll: true });
  // The figures above it grow as their results arrive. So follow it, until the user takes over.
  const observer = new ResizeObserver(() => figure.scrollIntoView());
  observer.observe(figure.parentElement as Element);
  const stop = () => {
    observer.disconnect();
    for (const type of USER_EVENTS) removeEventListener(type, stop, true);
  };
  for (const type of USER_EVENTS) addEventListener(type, stop, true);
  return stop;
}
