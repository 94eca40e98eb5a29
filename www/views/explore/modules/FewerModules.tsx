import { useEffect, useState } from "preact/hooks";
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
  return (
    <p class="offer" data-testid="fewer-modules">
      {running ? (
        <span>
          <label>
            Trying module sizes <progress />
          </label>{" "}
          <Seconds />
        </span>
      ) : (
        <span>Too many to read?</span>
      )}
      {/* One button for both, so that it keeps the focus. */}
      <button
        type="button"
        class="button"
        onClick={() => (running ? running.abort() : fitModuleSize(listed))}
      >
        {running ? "Stop" : "Fewer, larger modules"}
      </button>
    </p>
  );
}
