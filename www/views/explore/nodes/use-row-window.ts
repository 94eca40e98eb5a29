// Which rows of a long table are in view. Only those are rendered.
import { useLayoutEffect, useRef, useState } from "preact/hooks";

/** pages.css gives a row this height. */
const ROW_REM = 1.75;
/** The headings and filters, which stay at the top. */
const HEAD_ROWS = 2;
const SPARE_ROWS = 6;
/** Firefox drops taller boxes, so a longer table passes more than one row for each row's height. */
const TALLEST_PX = 15e6;

export function useRowWindow(rowCount: number) {
  const scroller = useRef<HTMLDivElement>(null);
  const [{ top, height, rowPx }, setView] = useState({ top: 0, height: 0, rowPx: 28 });
  const measure = () => {
    const rem = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
    const { scrollTop = 0, clientHeight = 0 } = scroller.current ?? {};
    setView({ top: scrollTop, height: clientHeight, rowPx: Math.round(ROW_REM * rem) });
  };
  useLayoutEffect(() => {
    const observer = new ResizeObserver(measure);
    if (scroller.current) observer.observe(scroller.current);
    return () => observer.disconnect();
  }, []);
  const inView = Math.max(1, height / rowPx - HEAD_ROWS);
  const bodyPx = Math.min(rowCount * rowPx, TALLEST_PX);
  const scrollPx = Math.max(0, bodyPx - inView * rowPx);
  const rowsPerPx = scrollPx > 0 ? (rowCount - inView) / scrollPx : 0;
  const topPx = Math.min(top, scrollPx);
  const topRow = topPx * rowsPerPx;
  const first = Math.max(0, Math.floor(topRow) - SPARE_ROWS);
  return {
    scroller,
    onScroll: measure,
    first,
    end: Math.min(rowCount, Math.ceil(topRow + inView) + SPARE_ROWS),
    pageRows: Math.floor(inView),
    rowPx,
    bodyPx,
    /** Where the first rendered row lies. */
    offsetPx: topPx - (topRow - first) * rowPx,
    reveal(row: number): void {
      const wanted = Math.min(row, Math.max(topRow, row + 1 - inView));
      if (!scroller.current || wanted === topRow || rowsPerPx === 0) return;
      scroller.current.scrollTop = wanted / rowsPerPx;
      measure();
    },
  };
}
