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
