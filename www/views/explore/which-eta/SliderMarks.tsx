import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { EtaScale } from "../../../controls/eta-scale.ts";
import { shortReasonOf } from "../../../controls/suggestion-words.ts";
import { etaText } from "../../../controls/wording.ts";
import { editing, eta, steadyRanges, suggesting } from "../../../state/page.ts";
import { inLesson } from "../in-lesson.ts";
import { openPage } from "../panel-state.ts";
import "./slider-marks.css";

/** The flag stands among the numbers of the axis. Hides those that it would cover, until it is undone. */
function makeRoom(flag: HTMLElement): () => void {
  const axis = flag.closest(".eta-slider")?.querySelector(".axis") as HTMLElement;
  const numbers = [...axis.children];
  const observer = new ResizeObserver(() => {
    const { left, right } = flag.getBoundingClientRect();
    for (const number of numbers) {
      const box = number.getBoundingClientRect();
      number.classList.toggle("covered", box.right > left - 2 && box.left < right + 2);
    }
  });
  for (const each of [axis, flag]) observer.observe(each);
  return () => {
    observer.disconnect();
    for (const number of numbers) number.classList.remove("covered");
  };
}

/** The suggested η on the slider, and the steady ranges while the panel lists them. */
export function SliderMarks({ top, reach }: { top: number; reach(eta: number): void }) {
  const isExplained = openPage.value === "which-eta";
  const isHidden = editing.value || (inLesson.value && !isExplained);
  const found = isHidden ? undefined : suggesting.value?.result.value;
  useEffect(() => reach(found?.eta ?? 0), [found]);
  const flag = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => (flag.current ? makeRoom(flag.current) : undefined), [found, top]);
  if (isHidden) return null;
  const scale = new EtaScale(top);
  const place = (at: number) => `${100 * scale.share(at)}%`;
  const ranges = isExplained && suggesting.value ? steadyRanges.value : undefined;
  return (
    <div class="slider-marks" data-control="sentence">
      {ranges?.map(({ eta_from, eta_to }) => (
        <span
          key={eta_from}
          class="steady"
          style={{ left: place(eta_from), right: `calc(100% - ${place(eta_to ?? Infinity)})` }}
        />
      ))}
      {found && (
        <button
          type="button"
          ref={flag}
          data-testid="suggested-eta"
          style={{ "--at": place(found.eta), "--share": String(scale.share(found.eta)) }}
          aria-label={`Go to the η that is suggested: ${etaText(found.eta)}`}
          title={shortReasonOf(found)}
          onClick={() => {
            eta.value = found.eta;
          }}
        >
          <span>suggested: {etaText(found.eta)}</span>
        </button>
      )}
    </div>
  );
}
