import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { Working } from "../../../controls/Working.tsx";
import { fitting, type Listed } from "../panel-state.ts";
import { fitModuleSize } from "./fit-module-size.ts";

/** The engine cannot tell how far it has come, so this shows that time passes. */
function Seconds() {
  const [seconds, setSeconds] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setSeconds((before) => before + 1), 1000);
    return () => clearInterval(timer);
  }, []);
  return <span aria-hidden="true">{seconds > 0 && `${seconds} s`}</span>;
}

/** The offer of about ten modules, where there are more than anyone can read. */
export function FewerModules({ listed }: { listed: Listed }) {
  const running = fitting.value;
  const line = useRef<HTMLParagraphElement>(null);
  // The offer goes once it is taken, and the keyboard must not lose its place.
  useLayoutEffect(() => {
    const element = line.current;
    return () => {
      if (element?.contains(document.activeElement))
        element.parentElement?.querySelector("h2")?.focus({ preventScroll: true });
    };
  }, []);
  return (
    <p ref={line} class="offer" data-testid="fewer-modules">
      {running ? (
        <span>
          <Working text="Trying module sizes" /> <Seconds />
        </span>
      ) : (
        <span>Too many modules?</span>
      )}
      {/* One button for both, so that it keeps the focus. */}
      <button
        type="button"
        class="button"
        onClick={() => (running ? running() : fitModuleSize(listed))}
      >
        {running ? "Stop" : "Fewer, larger modules"}
      </button>
    </p>
  );
}
