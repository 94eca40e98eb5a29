import { useLayoutEffect, useRef, useState } from "preact/hooks";

/** Screen pixels for each of a chart's, which grow with the page's type. */
export function chartZoom(): number {
  return Math.max(1, Number.parseFloat(getComputedStyle(document.documentElement).fontSize) / 15);
}

/** An element's size in chart pixels. */
export function useChartSize() {
  const element = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  const [height, setHeight] = useState(0);
  useLayoutEffect(() => {
    const target = element.current as HTMLElement;
    const measure = () => {
      setWidth(Math.round(target.clientWidth / chartZoom()));
      setHeight(Math.round(target.clientHeight / chartZoom()));
    };
    const observer = new ResizeObserver(measure);
    observer.observe(target);
    measure();
    return () => observer.disconnect();
  }, []);
  return { element, width, height };
}

/** A height, in chart pixels, at which a chart ends within the first screen of its tab. */
export function useHeightInView(least: number, most: number) {
  const element = useRef<HTMLDivElement>(null);
  const [height, setHeight] = useState(most);
  useLayoutEffect(() => {
    const target = element.current as HTMLElement;
    const measure = () => {
      let top = target.getBoundingClientRect().top;
      for (let above = target.parentElement; above; above = above.parentElement) {
        top += above.scrollTop;
      }
      const room = Math.floor((innerHeight - top) / chartZoom()) - 4;
      // Where even the least would not fit, as on a phone, the reader scrolls anyway.
      setHeight(room < 0.75 * least ? most : Math.max(least, Math.min(most, room)));
    };
    // Text above the chart can wrap anew, and the window can change its height alone.
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    for (const each of [target.closest(".figures"), document.body])
      if (each) observer.observe(each);
    measure();
    return () => observer.disconnect();
  }, []);
  return { element, height };
}
